import { type Body, EAST, type House, NORTH, SOUTH, WEST } from './house.ts';
import { centreOf, distance, type Point, type Spot } from './layout.ts';
import { BODY_RADIUS } from './rules.ts';

const SIDES = [EAST, SOUTH, WEST, NORTH];
const LOOK_AHEAD_TILES = 4;

/** The tile centres of a shortest way, `from` first, through the rooms allowed. Empty if there is none. */
function shortestWay(house: House, from: number, to: number, allows?: (room: number) => boolean): Spot[] {
  const { manor, open } = house;
  const strides = [1, manor.width, -1, -manor.width];
  const onward = new Map([[to, -1]]);
  const queue = [to];
  for (let next = 0; next < queue.length && !onward.has(from); next++) {
    const tile = queue[next];
    for (let side = 0; side < SIDES.length; side++) {
      const other = tile + strides[side];
      if (!(open[tile] & SIDES[side]) || onward.has(other) || allows?.(manor.tiles[other]) === false)
        continue;
      onward.set(other, tile);
      queue.push(other);
    }
  }
  const way: Spot[] = [];
  for (let tile = from; onward.has(tile); tile = onward.get(tile) as number) way.push(centreOf(manor, tile));
  return way;
}

/** Leads a body to a tile's centre, cutting the corners that it can. It keeps to the rooms allowed if it can. */
export class Route {
  readonly goal: Spot;
  readonly #house: House;
  readonly #allows: ((room: number) => boolean) | undefined;
  #way: readonly Spot[] | undefined;
  #next = 0;

  constructor(house: House, goal: Spot, allows?: (room: number) => boolean) {
    this.goal = goal;
    this.#house = house;
    this.#allows = allows;
  }

  /** The point to head for now; the body's own if no way leads to the goal. */
  aim(body: Body): Spot {
    const house = this.#house;
    if (this.#way?.length === 0) return body;
    if (!this.#way || !house.isClear(body, this.#way[this.#next])) {
      const goal = house.tileAt(this.goal.x, this.goal.y);
      this.#way = shortestWay(house, body.tile, goal, this.#allows);
      if (this.#way.length === 0) this.#way = shortestWay(house, body.tile, goal);
      this.#next = 0;
      if (this.#way.length === 0) return body;
    }
    for (; this.#next + 1 < this.#way.length; this.#next++) {
      const { x, y } = this.#way[this.#next];
      if (house.tileAt(x, y) !== body.tile && !this.#isShortCut(body, this.#way[this.#next + 1])) break;
    }
    return this.#way[this.#next];
  }

  #isShortCut(from: Point, to: Point): boolean {
    const gap = distance(from, to);
    if (gap > LOOK_AHEAD_TILES || gap === 0) return false;
    // A little under the radius, so that a body against a wall still has both shoulders on its side.
    const x = (0.9 * BODY_RADIUS * (to.y - from.y)) / gap;
    const y = (0.9 * BODY_RADIUS * (from.x - to.x)) / gap;
    return this.#house.isClear(from, to, x, y) && this.#house.isClear(from, to, -x, -y);
  }
}
