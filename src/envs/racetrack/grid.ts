import { Area } from './area.ts';
import { type Cursor, cursorAfter, type Piece, START, STEP_X, STEP_Y, tileCount } from './track.ts';

export interface GridSize {
  readonly width?: number;
  readonly height?: number;
}

/** The tiles that a track covers. The start tile is at the centre; a side with no size has no edge. */
export class TrackGrid {
  /** Where the next piece goes. */
  cursor: Cursor = cursorAfter('straight', START);
  readonly pieces: Piece[] = [];
  readonly #cursors: Cursor[] = [];
  readonly #taken = new Set<number>();
  readonly #west: number;
  readonly #east: number;
  readonly #south: number;
  readonly #north: number;

  constructor({ width = Infinity, height = Infinity }: GridSize = {}) {
    this.#west = -Math.floor(width / 2);
    this.#east = Math.ceil(width / 2) - 1;
    this.#south = -Math.floor(height / 2);
    this.#north = Math.ceil(height / 2) - 1;
    this.#taken.add(tileKey(START.x, START.y));
  }

  isInside(x: number, y: number): boolean {
    return x >= this.#west && x <= this.#east && y >= this.#south && y <= this.#north;
  }

  isFree(x: number, y: number): boolean {
    return this.isInside(x, y) && !this.#taken.has(tileKey(x, y));
  }

  /** Whether the last piece leads into the start tile's entry. */
  get isClosed(): boolean {
    return this.cursor.x === START.x && this.cursor.y === START.y && this.cursor.heading === START.heading;
  }

  /** The tiles at most one step outside the track's extent; no shortest path needs others. */
  nearby(): Area {
    let [west, east, south, north] = [START.x, START.x, START.y, START.y];
    for (let index = 0; index <= this.#cursors.length; index++) {
      const { x, y } = this.#cursors[index] ?? this.cursor;
      west = Math.min(west, x);
      east = Math.max(east, x);
      south = Math.min(south, y);
      north = Math.max(north, y);
    }
    return new Area(west - 1, south - 1, east - west + 3, north - south + 3);
  }

  /** Why `piece` cannot go next, if it cannot. */
  obstacle(piece: Piece): 'edge' | 'track' | undefined {
    const { x, y, heading } = this.cursor;
    for (let tile = 0; tile < tileCount(piece); tile++) {
      const tileX = x + STEP_X[heading] * tile;
      const tileY = y + STEP_Y[heading] * tile;
      if (!this.isFree(tileX, tileY)) return this.isInside(tileX, tileY) ? 'track' : 'edge';
    }
    return undefined;
  }

  /** Lays a piece that has no obstacle. */
  push(piece: Piece): void {
    for (let tile = 0; tile < tileCount(piece); tile++) this.#taken.add(this.#keyAhead(tile));
    this.pieces.push(piece);
    this.#cursors.push(this.cursor);
    this.cursor = cursorAfter(piece, this.cursor);
  }

  /** Takes up pieces until `length` remain. */
  truncate(length: number): void {
    while (this.pieces.length > length) {
      const piece = this.pieces.pop() as Piece;
      this.cursor = this.#cursors.pop() as Cursor;
      for (let tile = 0; tile < tileCount(piece); tile++) this.#taken.delete(this.#keyAhead(tile));
    }
  }

  #keyAhead(tiles: number): number {
    const { x, y, heading } = this.cursor;
    return tileKey(x + STEP_X[heading] * tiles, y + STEP_Y[heading] * tiles);
  }
}

const KEY_REACH = 4096;

/** One small integer for each tile within reach of the longest track. */
export function tileKey(x: number, y: number): number {
  return (x + KEY_REACH) * 2 * KEY_REACH + y + KEY_REACH;
}
