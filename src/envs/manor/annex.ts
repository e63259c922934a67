import { InputError } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import { type Draft, type Ground, type Layout, layoutOf } from './draft.ts';
import type { ManorEnvOptions } from './env.ts';
import { assertPathLength } from './fit.ts';
import { FreeTiles } from './free-tiles.ts';
import { type Manor, MIN_ROOM_TILES, OUTSIDE, roomsOf } from './manor.ts';
import { routesOf } from './routes.ts';
import { tensionAlong } from './tension.ts';
import { sharedWalls } from './walls.ts';

const LARGEST_AREA = 20;
/** The share of the free tiles that the first try asks for. Each failure makes the rooms smaller. */
const FILL = 0.6;
const SHRINK = 0.85;
const TRIES_A_SEED = 10;
/** The rooms that may be tried out before a part is said to leave no room. */
const PATIENCE = 6000;

/** The tiles of each room: the objective's own, then a way on from it, then spare rooms beside that way. */
type Rooms = readonly (readonly number[])[];

/** What is added to a user's manor: new rooms on its free tiles, reached through its objective's room alone. */
export class Annex {
  /** What the kept manor has of a path, of tension at the end of that, and of branches. */
  readonly pathRooms: number;
  readonly tension: number;
  readonly branches: number;
  readonly #kept: Manor;
  readonly #objective: readonly number[];
  readonly #newRooms: number;
  readonly #lacking: number;
  readonly #space: number;
  readonly #unusedIds: number[] = [];
  /** Stands in where a seed's few tries find nothing as good, so that every episode can be finished. */
  readonly #proven: Rooms;

  constructor(kept: Manor, { frame, branches, light }: ManorEnvOptions) {
    const routes = routesOf(kept);
    this.pathRooms = routes.path.length;
    this.tension = tensionAlong(routes.path, kept, light)[this.pathRooms - 1];
    this.branches = routes.branches;
    this.#kept = kept;
    this.#newRooms = frame.length - this.pathRooms;
    if (this.#newRooms <= 0) {
      throw new InputError(
        `The part to keep is ${this.#newRooms < 0 ? 'too long' : 'already whole'}: its path has ${this.pathRooms} rooms, and the frame ${frame.length}. Raise --set rooms to ${this.pathRooms + 1} or more, or keep less with --keep.`,
      );
    }
    assertPathLength(frame.length);
    this.#lacking = Math.min(this.#newRooms + 1, Math.max(0, branches - routes.branches));
    this.#objective = [...kept.tiles.keys()].filter((tile) => kept.tiles[tile] === kept.objective);
    this.#space = new FreeTiles(kept).reachableFrom(this.#objective);
    const tries = Math.max(2 * TRIES_A_SEED, PATIENCE / this.#newRooms);
    const proven =
      this.#space >= this.#newRooms * MIN_ROOM_TILES && this.#search(new Random(0, 'proven annex'), tries);
    if (!proven) {
      throw new InputError(
        `The part to keep leaves no room: no way was found for ${this.#newRooms} more rooms of ${MIN_ROOM_TILES} tiles or more on the ${this.#space} free tiles (-1) that adjoin the objective's room ${kept.objective}. Free more tiles beside it, enlarge the file's grid, lower --set rooms, or change --keep.`,
      );
    }
    this.#proven = proven;
    const used = new Set(roomsOf(kept));
    for (let id = 0; this.#unusedIds.length < 2 * this.#newRooms + 1; id++)
      if (!used.has(id)) this.#unusedIds.push(id);
  }

  /** Box 0 is the objective's room. */
  groundOf(seed: number): Ground {
    const found = this.#search(new Random(seed, 'annex'), TRIES_A_SEED);
    const rooms = found && this.#worth(found) >= this.#worth(this.#proven) ? found : this.#proven;
    return {
      neighbours: this.#neighboursOf(rooms),
      way: Array.from({ length: this.#newRooms + 1 }, (_, box) => box),
      manorOf: (draft) => this.#joined(draft, rooms, layoutOf(draft, rooms.length)),
    };
  }

  /** 1 for the way, and 1 for each branch still wanted that has a spare room. */
  #worth(rooms: Rooms): number {
    return 1 + Math.min(this.#lacking, rooms.length - this.#newRooms - 1);
  }

  #search(random: Random, tries: number): Rooms | undefined {
    let area = Math.min(LARGEST_AREA, (FILL * this.#space) / (this.#newRooms + this.#lacking));
    let best: Rooms | undefined;
    for (let tried = 0; tried < tries && !(best && this.#worth(best) > this.#lacking); tried++) {
      const tight = area < MIN_ROOM_TILES + 1 && tried > 2 && tried % 2 === 1;
      const rooms = this.#layOut(tight ? MIN_ROOM_TILES : Math.max(area, MIN_ROOM_TILES + 1), random);
      if (rooms && (!best || this.#worth(rooms) > this.#worth(best))) best = rooms;
      area *= SHRINK;
    }
    return best;
  }

  #layOut(area: number, random: Random): Rooms | undefined {
    const free = new FreeTiles(this.#kept);
    const way = [this.#objective];
    for (let left = this.#newRooms - 1; left >= 0; left--) {
      const room = free.takeBeside(way[way.length - 1], area, left * MIN_ROOM_TILES, random);
      if (!room) return undefined;
      way.push(room);
    }
    const spare = way.map((host) => free.takeBeside(host, area, 0, random));
    return [...way, ...spare.filter((room) => room !== undefined)];
  }

  #neighboursOf(rooms: Rooms): Ground['neighbours'] {
    const { width, height } = this.#kept;
    const tiles = new Array<number>(width * height).fill(OUTSIDE);
    for (const [box, room] of rooms.entries()) for (const tile of room) tiles[tile] = box;
    const neighbours = rooms.map((): { box: number; side: number }[] => []);
    for (const [[first, second]] of sharedWalls({ width, height, tiles }).values()) {
      const side = second - first === width ? 2 : 1;
      neighbours[tiles[first]].push({ box: tiles[second], side });
      neighbours[tiles[second]].push({ box: tiles[first], side: (side + 2) % 4 });
    }
    return neighbours;
  }

  #joined({ way }: Draft, rooms: Rooms, added: Layout): Manor {
    const kept = this.#kept;
    const idOf = (room: number): number => (room === 0 ? kept.objective : this.#unusedIds[room - 1]);
    const tiles = [...kept.tiles];
    added.roomOfBox.forEach((room, box) => {
      if (room !== OUTSIDE) for (const tile of rooms[box]) tiles[tile] = idOf(room);
    });
    return {
      ...kept,
      tiles,
      doors: [...kept.doors, ...added.doors.map(([from, to]) => [idOf(from), idOf(to)] as const)],
      objective: idOf(way.length - 1),
      monsters: [...kept.monsters, ...added.monsters.map(idOf)],
      lights: [...kept.lights, ...added.lights.map(idOf)],
      items: [...kept.items, ...added.items.map(idOf)],
    };
  }
}
