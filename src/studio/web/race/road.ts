import { BRIDGE_HEIGHT, type Course, RAMP_LENGTH, TILE_SIZE } from '../../../play/scenery.ts';

export type Tile = Course['tiles'][number];

/** In the simulation's terms: y grows to the north. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

/** How far into the start tile the line is painted: just ahead of the grid. */
export const START_SHARE = 0.5;

export function groundHeight({ piece, part }: Tile, share: number): number {
  if (piece !== 'bridge') return 0;
  const fromFoot = (part === 0 ? share : 1 - share) * TILE_SIZE;
  return BRIDGE_HEIGHT * (part === 1 ? 1 : Math.min(1, fromFoot / RAMP_LENGTH));
}

/** The point `share` of the way along a tile, `offset` to the left of its centre line and `lift` above the ground. */
export function roadPoint(tile: Tile, share: number, offset = 0, lift = 0): Point {
  const { turn, directionX, directionY } = tile;
  const radius = TILE_SIZE / 2 - turn * offset;
  const angle = (share * Math.PI) / 2;
  const along = turn === 0 ? share * TILE_SIZE : radius * Math.sin(angle);
  const left = turn === 0 ? offset : turn * (TILE_SIZE / 2 - radius * Math.cos(angle));
  return {
    x: tile.entryX + directionX * along - directionY * left,
    y: tile.entryY + directionY * along + directionX * left,
    height: groundHeight(tile, share) + lift,
  };
}

/** The box round all of a course's tiles. */
export function boundsOf({ tiles }: Course): { x: number; y: number; width: number; depth: number } {
  const xs = tiles.map((tile) => tile.entryX + (tile.directionX * TILE_SIZE) / 2);
  const ys = tiles.map((tile) => tile.entryY + (tile.directionY * TILE_SIZE) / 2);
  const [west, east, south, north] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return {
    x: (west + east) / 2,
    y: (south + north) / 2,
    width: east - west + TILE_SIZE,
    depth: north - south + TILE_SIZE,
  };
}

export function centreLine(tiles: readonly Tile[]): Path2D {
  const path = new Path2D();
  for (const tile of tiles) {
    const parts = tile.turn === 0 ? 1 : 16;
    for (let part = 0; part <= parts; part++) {
      const { x, y } = roadPoint(tile, part / parts);
      if (part === 0) path.moveTo(x, y);
      else path.lineTo(x, y);
    }
  }
  return path;
}
