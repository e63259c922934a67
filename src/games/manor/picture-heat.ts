import { type Manor, OUTSIDE } from '../../envs/manor/manor.ts';
import { roomAt } from './picture-places.ts';

/** Where a player was: seconds, and tiles from the north-west corner. */
export type Walk = readonly {
  readonly time: number;
  readonly x: number;
  readonly y: number;
  readonly room: number;
}[];

const MOST_CELLS_A_SIDE = 160;
const MOST_CELLS_A_TILE = 8;
/** The share of a cell's time that each neighbour gets in one pass of smoothing. */
const SPREAD = 0.2;
/** In tiles: the standard deviation of the smoothing. */
const BLUR = 0.3;

/** Seconds a tile in the mean walk, on a grid finer than the tiles. Smoothing carries no time through a wall. */
export function heatOf(manor: Manor, walks: readonly Walk[]): { perTile: number; heat: Float64Array } {
  const perTile = Math.min(
    MOST_CELLS_A_TILE,
    Math.ceil(MOST_CELLS_A_SIDE / Math.max(manor.width, manor.height)),
  );
  const columns = manor.width * perTile;
  const rooms = Array.from({ length: manor.tiles.length * perTile ** 2 }, (_, cell) =>
    roomAt(manor, (cell % columns) / perTile, Math.floor(cell / columns) / perTile),
  );
  let heat = new Float64Array(rooms.length);
  for (const walk of walks) {
    for (let index = 1; index < walk.length; index++) {
      const { time, x, y } = walk[index - 1];
      if (roomAt(manor, x, y) === OUTSIDE) continue;
      heat[Math.floor(y * perTile) * columns + Math.floor(x * perTile)] +=
        ((walk[index].time - time) * perTile ** 2) / walks.length;
    }
  }
  for (let pass = 0; pass < (BLUR * perTile) ** 2 / (2 * SPREAD); pass++) {
    const before = heat;
    heat = before.map((value, cell) => {
      const beside = [cell - columns, cell + columns];
      if (cell % columns > 0) beside.push(cell - 1);
      if ((cell + 1) % columns > 0) beside.push(cell + 1);
      return beside.reduce(
        (sum, other) => (rooms[other] === rooms[cell] ? sum + SPREAD * (before[other] - value) : sum),
        value,
      );
    });
  }
  return { perTile, heat };
}
