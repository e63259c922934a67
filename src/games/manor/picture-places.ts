import { type Manor, OUTSIDE } from '../../envs/manor/manor.ts';
import { doorways, wallKey } from '../../envs/manor/walls.ts';

/** In tiles from the north-west corner. */
export type Point = readonly [x: number, y: number];

export interface Door {
  readonly middle: Point;
  /** One tile's step through the door, the way that it swings. */
  readonly swing: Point;
  /** The room that it swings out of, then the one that it swings into. */
  readonly rooms: readonly [number, number];
}

/** Where a plan shows what a manor only assigns to rooms. */
export interface Places {
  readonly doors: readonly Door[];
  readonly line: readonly Point[];
  /** For each room of the path, a point of the line. */
  readonly stops: readonly Point[];
  readonly things: readonly { readonly kind: 'monster' | 'light' | 'item'; readonly at: Point }[];
}

export function roomAt({ width, height, tiles }: Manor, x: number, y: number): number {
  return x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : tiles[Math.floor(y) * width + Math.floor(x)];
}

export const moved = ([x, y]: Point, [east, south]: Point, by: number): Point => [
  x + east * by,
  y + south * by,
];

function doorsOf(manor: Manor, reachable: readonly number[]): Door[] {
  const { width, tiles } = manor;
  const order = new Map(reachable.map((room, index) => [room, index]));
  const centre = (tile: number): Point => [(tile % width) + 0.5, Math.floor(tile / width) + 0.5];
  return doorways(manor).map((piece) => {
    const [from, to] = [...piece].sort((a, b) => (order.get(tiles[a]) ?? 0) - (order.get(tiles[b]) ?? 0));
    const swing = moved(centre(to), centre(from), -1);
    return { middle: moved(centre(from), swing, 0.5), swing, rooms: [tiles[from], tiles[to]] };
  });
}

/** Spots lie every half tile, and are numbered row by row. None lies on a wall, so no walk leaves its room. */
const ROW = 512;
const STEPS = [1, ROW, -1, -ROW];
const spotAt = ([x, y]: Point): number => 2 * y * ROW + 2 * x;
const pointOf = (spot: number): Point => [(spot % ROW) / 2, Math.floor(spot / ROW) / 2];

function spotsByRoom(manor: Manor): Map<number, Set<number>> {
  const rooms = new Map<number, Set<number>>();
  for (let y = 0.5; y < manor.height; y += 0.5) {
    for (let x = 0.5; x < manor.width; x += 0.5) {
      const [room, ...others] = [-0.25, 0.25].flatMap((east) =>
        [-0.25, 0.25].map((south) => roomAt(manor, x + east, y + south)),
      );
      if (room === OUTSIDE || others.some((other) => other !== room)) continue;
      rooms.set(room, (rooms.get(room) ?? new Set<number>()).add(spotAt([x, y])));
    }
  }
  return rooms;
}

/** How many steps each spot of a room is from the nearest source. */
function stepsFrom(room: Set<number>, sources: readonly number[]): (spot: number) => number {
  const steps = new Map(sources.map((spot) => [spot, 0]));
  for (const [spot, count] of steps) {
    for (const step of STEPS)
      if (room.has(spot + step) && !steps.has(spot + step)) steps.set(spot + step, count + 1);
  }
  return (spot) => steps.get(spot) ?? room.size;
}

function cheapest(spots: Iterable<number>, cost: (spot: number) => number): number {
  let [best, least] = [0, Infinity];
  for (const spot of spots) if (cost(spot) < least) [best, least] = [spot, cost(spot)];
  return best;
}

function stepsFromWalls(room: Set<number>): (spot: number) => number {
  return stepsFrom(
    room,
    [...room].filter((spot) => STEPS.some((step) => !room.has(spot + step))),
  );
}

function distanceFromMiddle(room: Set<number>): (spot: number) => number {
  const [x, y] = [...room].reduce((sum: Point, spot) => moved(sum, pointOf(spot), 1 / room.size), [0, 0]);
  return (spot) => Math.hypot(pointOf(spot)[0] - x, pointOf(spot)[1] - y);
}

/** From a door to a spot, straight on for as long as that leads nearer. */
function walkIn(room: Set<number>, door: number, goal: number): number[] {
  const left = stepsFrom(room, [goal]);
  let heading = STEPS.find((step) => room.has(door + step)) as number;
  const walk = [door, door + heading];
  for (let at = door + heading; at !== goal; at += heading) {
    heading = cheapest([heading, ...STEPS], (step) => left(at + step));
    walk.push(at + heading);
  }
  return walk;
}

/** A shortest way between a room's two doors, by the spot on it that is nearest to the room's middle. */
function crossing(room: Set<number>, entry?: number, exit?: number): { stop: number; walk: number[] } {
  const fromMiddle = distanceFromMiddle(room);
  const fromDoors = entry && exit ? [entry, exit].map((door) => stepsFrom(room, [door])) : [];
  const stop = cheapest(room, (spot) =>
    fromDoors.reduce((sum, steps) => sum + steps(spot), fromMiddle(spot)),
  );
  const [inward, outward] = [entry, exit].map((door) => (door ? walkIn(room, door, stop) : [stop]));
  return { stop, walk: [...inward, ...outward.reverse().slice(1)] };
}

/** The spot that is clearest of the walls and of all that is drawn already. */
function clearestSpot(room: Set<number>, taken: readonly number[]): number {
  const [fromTaken, fromWalls, fromMiddle] = [
    stepsFrom(room, taken),
    stepsFromWalls(room),
    distanceFromMiddle(room),
  ];
  return cheapest(
    room,
    (spot) =>
      fromMiddle(spot) / 100 -
      Math.min(fromTaken(spot), fromWalls(spot) + 1.9) -
      Math.min(3, fromTaken(spot)) / 10,
  );
}

export function placesOf(manor: Manor, path: readonly number[], reachable: readonly number[]): Places {
  const rooms = spotsByRoom(manor);
  const spotsOf = (room: number): Set<number> => rooms.get(room) as Set<number>;
  const doors = doorsOf(manor, reachable);
  const taken: number[][] = [];
  for (const room of rooms.keys()) taken[room] = [];
  for (const { middle, swing, rooms } of doors) {
    taken[rooms[0]].push(spotAt(middle));
    taken[rooms[1]].push(spotAt(moved(middle, swing, 0.5)));
  }
  const between = new Map(doors.map(({ middle, rooms }) => [wallKey(...rooms), spotAt(middle)]));
  const crossings = path.map((room, index) => {
    const [entry, exit] = [-1, 1].map((side) => between.get(wallKey(room, path[index + side])));
    const { stop, walk } = crossing(spotsOf(room), entry, exit);
    taken[room] = taken[room].concat(walk);
    return { stop, walk };
  });
  const things = (['monster', 'item', 'light'] as const).flatMap((kind) =>
    manor[`${kind}s`].map((room) => {
      const spot = clearestSpot(spotsOf(room), taken[room]);
      taken[room].push(spot, ...STEPS.map((step) => spot + step).filter((near) => spotsOf(room).has(near)));
      return { kind, at: pointOf(spot) };
    }),
  );
  return {
    doors,
    line: crossings.flatMap(({ walk }) => walk.map(pointOf)),
    stops: crossings.map(({ stop }) => pointOf(stop)),
    things,
  };
}
