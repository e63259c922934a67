import { type Manor, MIN_ROOM_TILES } from './manor.ts';
import { routesOf } from './routes.ts';
import { patchesOf, sharedWalls, wallKey } from './walls.ts';

const repeated = (values: readonly number[]): number | undefined => {
  const seen = new Set<number>();
  return values.find((value) => seen.size === seen.add(value).size);
};

/** The first rule of structure that a manor breaks, and how to mend it. Its objective may still be cut off. */
export function manorFault(manor: Manor): string | undefined {
  const patches = patchesOf(manor);
  const rooms = new Set(patches.map(({ room }) => room));
  const split = repeated(patches.map(({ room }) => room));
  if (split !== undefined)
    return `Room ${split} is split into parts that do not touch. Join them, or give each its own id.`;
  const small = patches.find(({ tiles }) => tiles.length < MIN_ROOM_TILES);
  if (small)
    return `Room ${small.room} has ${small.tiles.length} tiles. A room needs at least ${MIN_ROOM_TILES}.`;
  const { start, objective, monsters, lights, items, doors } = manor;
  for (const [key, named] of Object.entries({
    start: [start],
    objective: [objective],
    monsters,
    lights,
    items,
    doors: doors.flat(),
  })) {
    const absent = named.find((room) => !rooms.has(room));
    if (absent !== undefined)
      return `"${key}" names room ${absent}, which has no tiles. Name a room that is in "tiles".`;
    const twice = key === 'doors' ? undefined : repeated(named);
    if (twice !== undefined) return `"${key}" names room ${twice} twice. A room holds at most one.`;
  }
  const walls = sharedWalls(manor);
  const joined = new Set<number>();
  for (const [first, second] of doors) {
    const key = wallKey(first, second);
    if (!walls.has(key))
      return `The door [${first}, ${second}] joins rooms that do not touch. A door needs a wall shared by two rooms.`;
    if (joined.has(key)) return `Rooms ${first} and ${second} have two doors between them. Keep one.`;
    joined.add(key);
  }
  return undefined;
}

export function unreachableObjective(manor: Manor): string | undefined {
  if (routesOf(manor).path.length > 0) return undefined;
  return `The objective in room ${manor.objective} is unreachable: no doors lead there from the start in room ${manor.start}. Add a door.`;
}
