import { type Manor, roomsOf } from './manor.ts';

/** How a manor's rooms are reached from its start. */
export interface Routes {
  readonly rooms: readonly number[];
  /** Rooms that can be reached, nearest first. */
  readonly reachable: readonly number[];
  /** By room: the room before it on its shortest way; -1 for the start, and undefined if it has no way. */
  readonly previous: readonly (number | undefined)[];
  /** The critical path, from start to objective. Empty if there is none. */
  readonly path: readonly number[];
  /** Groups of reachable rooms off the path that are joined by doors. */
  readonly branches: number;
}

/** By room: the rooms that its doors lead to, lowest first. */
export function doorsByRoom({ doors }: Manor): readonly (readonly number[] | undefined)[] {
  const next: number[][] = [];
  const lead = (from: number, to: number): void => {
    next[from] ??= [];
    const rooms = next[from];
    let at = rooms.push(to) - 1;
    for (; at > 0 && rooms[at - 1] > to; at--) rooms[at] = rooms[at - 1];
    rooms[at] = to;
  };
  for (const door of doors) {
    lead(door[0], door[1]);
    lead(door[1], door[0]);
  }
  return next;
}

/** The rooms from the start to `room`; none if it cannot be reached. */
export function wayTo(room: number, previous: Routes['previous']): number[] {
  const way: number[] = [];
  for (let at = room; at >= 0 && previous[at] !== undefined; at = previous[at] as number) way.push(at);
  return way.reverse();
}

/** Of two equally short ways, the one through lower room ids is taken. */
export function routesOf(manor: Manor): Routes {
  const next = doorsByRoom(manor);
  const previous: (number | undefined)[] = [];
  previous[manor.start] = -1;
  const reachable = [manor.start];
  for (const room of reachable) {
    for (const neighbour of next[room] ?? []) {
      if (previous[neighbour] !== undefined) continue;
      previous[neighbour] = room;
      reachable.push(neighbour);
    }
  }
  const path = wayTo(manor.objective, previous);
  const seen: boolean[] = [];
  for (const room of path) seen[room] = true;
  let branches = 0;
  for (const room of reachable) {
    if (seen[room]) continue;
    branches++;
    seen[room] = true;
    const group = [room];
    for (const member of group) {
      for (const neighbour of next[member] ?? []) {
        if (!seen[neighbour]) group.push(neighbour);
        seen[neighbour] = true;
      }
    }
  }
  return { rooms: roomsOf(manor), reachable, previous, path, branches };
}
