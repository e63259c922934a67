import type { Random } from '../../core/random.ts';
import { type Floor, MIN_ROOM_TILES, OUTSIDE } from './manor.ts';

const SPOTS_TRIED = 8;

/** The tiles of a floor that no room has, from which new rooms are taken one by one. */
export class FreeTiles {
  readonly #width: number;
  readonly #free: Uint8Array;

  constructor({ width, tiles }: Floor) {
    this.#width = width;
    this.#free = Uint8Array.from(tiles, (room) => +(room === OUTSIDE));
  }

  /** How many free tiles can be reached from a room, counting no further than about `enough`. */
  reachableFrom(room: readonly number[], enough = Infinity): number {
    const reached = this.#around(room);
    for (const tile of reached) {
      if (reached.size >= enough) break;
      for (const next of this.#beside(tile)) reached.add(next);
    }
    return reached.size;
  }

  /** Takes a room of about `area` tiles that touches `host`, and from which `leaving` free tiles can be reached. */
  takeBeside(host: readonly number[], area: number, leaving: number, random: Random): number[] | undefined {
    const spots = [...this.#around(host)];
    for (let tries = 0; tries < SPOTS_TRIED && spots.length > 0; tries++) {
      const [spot] = spots.splice(random.int(spots.length), 1);
      const box = area > MIN_ROOM_TILES ? this.#boxAt(spot, area, random) : undefined;
      const room = box ?? (area <= MIN_ROOM_TILES + 1 ? this.#nookAt(spot, random) : undefined);
      if (!room) continue;
      for (const tile of room) this.#free[tile] = 0;
      if (this.reachableFrom(room, leaving) >= leaving) return room;
      for (const tile of room) this.#free[tile] = 1;
    }
    return undefined;
  }

  #beside(tile: number): number[] {
    const width = this.#width;
    const sides = [tile - width, tile + width];
    if (tile % width > 0) sides.push(tile - 1);
    if ((tile + 1) % width > 0) sides.push(tile + 1);
    return sides.filter((next) => this.#free[next] === 1);
  }

  #around(room: readonly number[]): Set<number> {
    const around = new Set<number>();
    for (const tile of room) for (const next of this.#beside(tile)) around.add(next);
    return around;
  }

  /** The tiles within these west, north, east and south edges, if all are free. */
  #within([west, north, east, south]: readonly number[]): number[] | undefined {
    if (west < 0 || east >= this.#width) return undefined;
    const tiles: number[] = [];
    for (let y = north; y <= south; y++) for (let x = west; x <= east; x++) tiles.push(y * this.#width + x);
    return tiles.every((tile) => this.#free[tile] === 1) ? tiles : undefined;
  }

  /** A rectangle at least 2 tiles across, grown from a spot along its shorter side first. */
  #boxAt(spot: number, area: number, random: Random): number[] | undefined {
    const [x, y] = [spot % this.#width, Math.floor(spot / this.#width)];
    let edges = [x, y, x, y];
    let tiles = [spot];
    let open = [0, 1, 2, 3];
    const span = (edge: number): number => edges[(edge % 2) + 2] - edges[edge % 2] + 1;
    while (tiles.length < area && open.length > 0) {
      const shortest = Math.min(...open.map(span));
      const edge = random.pick(open.filter((other) => span(other) === shortest));
      const moved = edges.map((at, index) => (index === edge ? at + (edge < 2 ? -1 : 1) : at));
      const grown = this.#within(moved);
      if (grown) [edges, tiles] = [moved, grown];
      else open = open.filter((other) => other !== edge);
    }
    return tiles.length >= MIN_ROOM_TILES && Math.min(span(0), span(1)) >= 2 ? tiles : undefined;
  }

  /** The smallest room, of any shape. It takes the most enclosed tiles first, so as to strand few. */
  #nookAt(spot: number, random: Random): number[] | undefined {
    const tiles = [spot];
    const openness = (tile: number): number =>
      this.#beside(tile).filter((next) => !tiles.includes(next)).length;
    while (tiles.length < MIN_ROOM_TILES) {
      const around = [...this.#around(tiles)].filter((tile) => !tiles.includes(tile));
      if (around.length === 0) return undefined;
      const least = Math.min(...around.map(openness));
      tiles.push(random.pick(around.filter((tile) => openness(tile) === least)));
    }
    return tiles;
  }
}
