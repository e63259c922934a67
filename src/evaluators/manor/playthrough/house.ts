import { type Manor, OUTSIDE } from '../../../envs/manor/manor.ts';
import { doorsByRoom } from '../../../envs/manor/routes.ts';
import { doorways } from '../../../envs/manor/walls.ts';
import { distance, type Furniture, furnitureOf, type Point, type Spot, spotsByRoom } from './layout.ts';
import { BODY_RADIUS, SIGHT } from './rules.ts';

export const [EAST, SOUTH, WEST, NORTH] = [1, 2, 4, 8];

/** Someone in the house. The facing has length 1. */
export interface Body {
  x: number;
  y: number;
  facingX: number;
  facingY: number;
  tile: number;
  room: number;
}

/** A manor as a space to move and see in. A door is a gap of one tile in a wall. */
export class House {
  readonly manor: Manor;
  readonly rooms: ReadonlyMap<number, readonly Spot[]>;
  readonly nextRooms: ReturnType<typeof doorsByRoom>;
  readonly furniture: Furniture;
  readonly lit: ReadonlySet<number>;
  /** By tile: the sum of the sides that have no wall. */
  readonly open: Uint8Array;

  constructor(manor: Manor) {
    const { width, tiles } = manor;
    const rooms = spotsByRoom(manor);
    this.manor = manor;
    this.rooms = rooms;
    this.nextRooms = doorsByRoom(manor);
    this.furniture = furnitureOf(manor, rooms);
    this.lit = new Set(manor.lights);
    this.open = new Uint8Array(tiles.length);
    const join = (tile: number, other: number): void => {
      const below = other - tile === width;
      this.open[tile] |= below ? SOUTH : EAST;
      this.open[other] |= below ? NORTH : WEST;
    };
    for (let tile = 0; tile < tiles.length; tile++) {
      if (tiles[tile] === OUTSIDE) continue;
      if ((tile + 1) % width !== 0 && tiles[tile + 1] === tiles[tile]) join(tile, tile + 1);
      if (tile + width < tiles.length && tiles[tile + width] === tiles[tile]) join(tile, tile + width);
    }
    for (const [tile, other] of doorways(manor)) join(tile, other);
  }

  tileAt(x: number, y: number): number {
    return Math.floor(y) * this.manor.width + Math.floor(x);
  }

  /** A body that faces an open side of its tile. */
  bodyAt({ x, y, room }: Spot): Body {
    const tile = this.tileAt(x, y);
    const open = this.open[tile];
    const facingX = open & EAST ? 1 : open & WEST ? -1 : 0;
    const facingY = facingX !== 0 ? 0 : open & SOUTH ? 1 : -1;
    return { x, y, facingX, facingY, tile, room };
  }

  /** Moves by less than `BODY_RADIUS`, sliding along walls and round their ends. */
  move(body: Body, byX: number, byY: number): void {
    const { width, tiles } = this.manor;
    let x = body.x + byX;
    let y = body.y + byY;
    const tile = this.tileAt(x, y);
    const open = this.open[tile];
    const cornerX = Math.round(x);
    const cornerY = Math.round(y);
    const east = cornerX > x;
    const south = cornerY > y;
    const sideX = east ? EAST : WEST;
    const sideY = south ? SOUTH : NORTH;
    if (!(open & sideX)) x = east ? Math.min(x, cornerX - BODY_RADIUS) : Math.max(x, cornerX + BODY_RADIUS);
    if (!(open & sideY)) y = south ? Math.min(y, cornerY - BODY_RADIUS) : Math.max(y, cornerY + BODY_RADIUS);
    if (open & sideX && open & sideY) {
      const gap = Math.sqrt((x - cornerX) * (x - cornerX) + (y - cornerY) * (y - cornerY));
      const wallEnds = !(
        this.open[tile + (east ? 1 : -1)] & sideY && this.open[tile + (south ? width : -width)] & sideX
      );
      if (wallEnds && gap < BODY_RADIUS) {
        x = cornerX + ((x - cornerX) * BODY_RADIUS) / gap;
        y = cornerY + ((y - cornerY) * BODY_RADIUS) / gap;
      }
    }
    body.x = x;
    body.y = y;
    body.tile = tile;
    body.room = tiles[tile];
  }

  /** Whether no wall crosses a line, which may be shifted to one side. */
  isClear(from: Point, to: Point, shiftX = 0, shiftY = 0): boolean {
    const { width } = this.manor;
    const x = from.x + shiftX;
    const y = from.y + shiftY;
    const east = to.x > from.x;
    const south = to.y > from.y;
    const spanX = Math.abs(to.x - from.x);
    const spanY = Math.abs(to.y - from.y);
    let columns = Math.abs(Math.floor(to.x + shiftX) - Math.floor(x));
    let rows = Math.abs(Math.floor(to.y + shiftY) - Math.floor(y));
    let edgeX = east ? Math.floor(x) + 1 - x : x - Math.floor(x);
    let edgeY = south ? Math.floor(y) + 1 - y : y - Math.floor(y);
    let tile = this.tileAt(x, y);
    while (columns + rows > 0) {
      if (rows === 0 || (columns > 0 && edgeX * spanY < edgeY * spanX)) {
        if (!(this.open[tile] & (east ? EAST : WEST))) return false;
        tile += east ? 1 : -1;
        edgeX++;
        columns--;
      } else {
        if (!(this.open[tile] & (south ? SOUTH : NORTH))) return false;
        tile += south ? width : -width;
        edgeY++;
        rows--;
      }
    }
    return true;
  }

  /** Whether `seen` is in the field of view, near enough for the light where it stands, and behind no wall. */
  sees(viewer: Body, seen: Spot): boolean {
    const gap = distance(viewer, seen);
    if (gap > SIGHT.lit || (gap > SIGHT.dark && !this.lit.has(seen.room))) return false;
    const ahead = (seen.x - viewer.x) * viewer.facingX + (seen.y - viewer.y) * viewer.facingY;
    return ahead >= SIGHT.cosine * gap && this.isClear(viewer, seen);
  }
}
