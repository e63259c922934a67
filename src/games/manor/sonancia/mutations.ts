import type { Random } from '../../../core/random.ts';
import { type Floor, type Manor, roomsOf } from '../../../envs/manor/manor.ts';
import { sharedWalls, type WallPiece, wallKey } from '../../../envs/manor/walls.ts';
import { repaired } from './repair.ts';

/** Takes a sound manor that fills its grid and holds one item, and gives another. It changes nothing in place. */
type Mutation = (manor: Manor, random: Random) => Manor;

const ELEMENTS = ['monsters', 'lights'] as const;

function shiftWall(manor: Manor, random: Random): Manor {
  const walls = [...sharedWalls(manor).values()];
  if (walls.length === 0) return manor;
  const wall = random.pick(walls);
  // A wall may turn corners. Only the pieces that face the same way as a drawn one move.
  const drawn = random.pick(wall);
  const side = random.int(2);
  const growing = manor.tiles[drawn[side]];
  const tiles = manor.tiles.slice();
  for (const piece of wall) {
    if (piece[1] - piece[0] === drawn[1] - drawn[0] && manor.tiles[piece[side]] === growing)
      tiles[piece[1 - side]] = growing;
  }
  return repaired(manor, tiles, random);
}

/** The tiles after a cut across the longer side of the box around `room`. The east or south half is `added`. */
function halved({ width, tiles }: Floor, room: number, added: number): number[] {
  const own: number[] = [];
  for (let tile = 0; tile < tiles.length; tile++) if (tiles[tile] === room) own.push(tile);
  const [across, down] = [own.map((tile) => tile % width), own.map((tile) => Math.floor(tile / width))].map(
    (places) => ({ places, low: Math.min(...places), high: Math.max(...places) }),
  );
  const { places, low, high } = across.high - across.low >= down.high - down.low ? across : down;
  const result = tiles.slice();
  own.forEach((tile, index) => {
    if (places[index] > (low + high) / 2) result[tile] = added;
  });
  return result;
}

function divideRoom(manor: Manor, random: Random): Manor {
  const added = roomsOf(manor).length;
  const room = random.int(added);
  const tiles = halved(manor, room, added);
  const walls = sharedWalls({ ...manor, tiles });
  const doors = manor.doors.map((door) =>
    walls.has(wallKey(...door)) ? door : ([door[0] === room ? door[1] : door[0], added] as const),
  );
  return repaired({ ...manor, doors }, tiles, random);
}

function doorIn([[first, second]]: readonly WallPiece[], { tiles }: Floor): [number, number] {
  return [tiles[first], tiles[second]];
}

function toggleDoor(manor: Manor, random: Random): Manor {
  const walls = [...sharedWalls(manor).values()];
  if (walls.length === 0) return manor;
  const door = doorIn(random.pick(walls), manor);
  const others = manor.doors.filter(([first, second]) => wallKey(first, second) !== wallKey(...door));
  return { ...manor, doors: others.length < manor.doors.length ? others : [...others, door] };
}

function moveDoor(manor: Manor, random: Random): Manor {
  const doorless = sharedWalls(manor);
  for (const [first, second] of manor.doors) doorless.delete(wallKey(first, second));
  if (manor.doors.length === 0 || doorless.size === 0) return manor;
  const doors = manor.doors.slice();
  doors[random.int(doors.length)] = doorIn(random.pick([...doorless.values()]), manor);
  return { ...manor, doors };
}

function toggleElement(manor: Manor, random: Random): Manor {
  const room = random.pick(roomsOf(manor));
  const kind = random.pick(ELEMENTS);
  const others = manor[kind].filter((holder) => holder !== room);
  return { ...manor, [kind]: others.length < manor[kind].length ? others : [...others, room] };
}

function moveElement(manor: Manor, random: Random): Manor {
  const count = manor.monsters.length + manor.lights.length;
  if (count === 0) return manor;
  const kind = random.int(count) < manor.monsters.length ? 'monsters' : 'lights';
  const holders = manor[kind].slice();
  const free = roomsOf(manor).filter((room) => !holders.includes(room));
  if (free.length === 0) return manor;
  holders[random.int(holders.length)] = random.pick(free);
  return { ...manor, [kind]: holders };
}

/** The item is the second objective, so either may move. */
function moveObjective(manor: Manor, random: Random): Manor {
  const room = random.pick(roomsOf(manor));
  return random.next() < 0.5 ? { ...manor, objective: room } : { ...manor, items: [room] };
}

/** In the order in which they are tried. Each name is also the option that holds its chance. */
export const MUTATIONS = {
  shiftWall,
  divideRoom,
  toggleDoor,
  moveDoor,
  toggleElement,
  moveElement,
  moveObjective,
} satisfies Record<string, Mutation>;

type Chances = Readonly<Record<keyof typeof MUTATIONS, number>>;
const NAMES = Object.keys(MUTATIONS) as (keyof Chances)[];

export function mutated(parent: Manor, chances: Chances, random: Random): Manor {
  let manor = parent;
  for (const name of NAMES) if (random.next() < chances[name]) manor = MUTATIONS[name](manor, random);
  return manor;
}

/** The ancestor of all individuals: the grid in two halves, with a door between and an objective in each. */
export function firstManor(width: number, height: number, random: Random): Manor {
  const floor = { width, height, tiles: new Array<number>(width * height).fill(0) };
  return repaired(
    { ...floor, doors: [[0, 1]], start: 0, objective: 1, monsters: [], lights: [], items: [0] },
    halved(floor, 0, 1),
    random,
  );
}
