import { type Manor, OUTSIDE } from '../../../envs/manor/manor.ts';

/** In tiles from the north-west corner; x runs east and y south. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Spot extends Point {
  readonly room: number;
}

/** Each list is in the order of the manor's own. */
export interface Furniture {
  readonly start: Spot;
  readonly objective: Spot;
  readonly monsters: readonly Spot[];
  readonly lights: readonly Spot[];
  readonly items: readonly Spot[];
}

export function distance(from: Point, to: Point): number {
  const x = to.x - from.x;
  const y = to.y - from.y;
  return Math.sqrt(x * x + y * y);
}

export function centreOf({ width, tiles }: Manor, tile: number): Spot {
  return { x: (tile % width) + 0.5, y: Math.floor(tile / width) + 0.5, room: tiles[tile] };
}

/** The centres of each room's tiles. */
export function spotsByRoom(manor: Manor): Map<number, Spot[]> {
  const rooms = new Map<number, Spot[]>();
  manor.tiles.forEach((room, tile) => {
    if (room === OUTSIDE) return;
    const spots = rooms.get(room);
    if (spots) spots.push(centreOf(manor, tile));
    else rooms.set(room, [centreOf(manor, tile)]);
  });
  return rooms;
}

/** The spot nearest to the middle of a room, of those not taken if there are any. */
export function middleOf(spots: readonly Spot[], taken?: ReadonlySet<Spot>): Spot {
  const middle = {
    x: spots.reduce((sum, { x }) => sum + x, 0) / spots.length,
    y: spots.reduce((sum, { y }) => sum + y, 0) / spots.length,
  };
  const free = spots.filter((spot) => !taken?.has(spot));
  return (free.length > 0 ? free : spots).reduce((best, spot) =>
    distance(spot, middle) < distance(best, middle) ? spot : best,
  );
}

/** Where things stand: each on the free tile nearest to the middle of its room, the objective first. */
export function furnitureOf(manor: Manor, rooms = spotsByRoom(manor)): Furniture {
  const taken = new Set<Spot>();
  const place = (room: number): Spot => {
    const spot = middleOf(rooms.get(room) as Spot[], taken);
    taken.add(spot);
    return spot;
  };
  return {
    objective: place(manor.objective),
    start: place(manor.start),
    monsters: manor.monsters.map(place),
    lights: manor.lights.map(place),
    items: manor.items.map(place),
  };
}
