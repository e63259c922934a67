import { assertCanKeep } from '../../core/completion.ts';
import { type Manor, OUTSIDE } from './manor.ts';
import { routesOf } from './routes.ts';

/** A manor without the rooms of its path after the first `count`, or those whose shortest way leads through them. */
export function keepFirstRooms(manor: Manor, count: number): Manor {
  const { path, reachable, previous } = routesOf(manor);
  assertCanKeep(count, 1, path.length, 'path rooms');
  const cut = new Set(path.slice(count));
  for (const room of reachable) if (cut.has(previous[room] as number)) cut.add(room);
  const stays = (room: number): boolean => !cut.has(room);
  return {
    ...manor,
    tiles: manor.tiles.map((room) => (stays(room) ? room : OUTSIDE)),
    doors: manor.doors.filter((door) => door.every(stays)),
    objective: path[count - 1],
    monsters: manor.monsters.filter(stays),
    lights: manor.lights.filter(stays),
    items: manor.items.filter(stays),
  };
}
