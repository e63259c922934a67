import type { Random } from '../../../core/random.ts';
import { type Floor, type Manor, MIN_ROOM_TILES, OUTSIDE } from '../../../envs/manor/manor.ts';
import { patchesOf, sharedWalls, wallKey } from '../../../envs/manor/walls.ts';

type Patch = ReturnType<typeof patchesOf>[number];

/** The patches that stay rooms, in the order of their ids: each room's largest, if it is large enough. */
function survivors(patches: readonly Patch[]): Patch[] {
  const largest = new Map<number, Patch>();
  for (const patch of patches) {
    if (patch.tiles.length > (largest.get(patch.room)?.tiles.length ?? 0)) largest.set(patch.room, patch);
  }
  const kept = [...largest.values()].filter(({ tiles }) => tiles.length >= MIN_ROOM_TILES);
  return kept.length > 0 ? kept.sort((first, second) => first.room - second.room) : [patches[0]];
}

function roomsAround(patch: Patch, { width, tiles }: Floor): number[] {
  const rooms = new Set<number>();
  for (const tile of patch.tiles) {
    if (tile % width > 0) rooms.add(tiles[tile - 1]);
    if ((tile + 1) % width > 0) rooms.add(tiles[tile + 1]);
    if (tile >= width) rooms.add(tiles[tile - width]);
    if (tile + width < tiles.length) rooms.add(tiles[tile + width]);
  }
  rooms.delete(OUTSIDE);
  return [...rooms];
}

/** Gives each stray patch to a room beside it. A patch among strays waits until one of them has a room. */
function assimilate(strays: readonly Patch[], floor: Floor & { tiles: number[] }, random: Random): void {
  for (let waiting = strays; waiting.length > 0; ) {
    waiting = waiting.filter((patch) => {
      const rooms = roomsAround(patch, floor);
      if (rooms.length === 0) return true;
      const room = random.pick(rooms);
      for (const tile of patch.tiles) floor.tiles[tile] = room;
      return false;
    });
  }
}

/**
 * `manor` with its walls moved to `moved`, which fills the grid, and made sound again. Rooms are numbered
 * from 0 in their old order. What a lost room held goes to the room that took its first tile.
 */
export function repaired(manor: Manor, moved: readonly number[], random: Random): Manor {
  const { width, height } = manor;
  const patches = patchesOf({ width, height, tiles: moved });
  const kept = new Set(survivors(patches));
  const tiles = new Array<number>(moved.length).fill(OUTSIDE);
  const floor = { width, height, tiles };
  const renamed: number[] = [];
  [...kept].forEach((patch, room) => {
    renamed[patch.room] = room;
    for (const tile of patch.tiles) tiles[tile] = room;
  });
  const strays = patches.filter((patch) => !kept.has(patch));
  assimilate(strays, floor, random);
  const heirOf = (room: number): number =>
    renamed[room] ?? tiles[(moved.includes(room) ? moved : manor.tiles).indexOf(room)];
  const heirsOf = (rooms: readonly number[]): number[] => [...new Set(rooms.map(heirOf))];
  const doorless = sharedWalls(floor);
  return {
    width,
    height,
    tiles,
    doors: manor.doors
      .map(([first, second]) => [heirOf(first), heirOf(second)] as const)
      .filter(([first, second]) => doorless.delete(wallKey(first, second))),
    start: 0,
    objective: heirOf(manor.objective),
    monsters: heirsOf(manor.monsters),
    lights: heirsOf(manor.lights),
    items: heirsOf(manor.items),
  };
}
