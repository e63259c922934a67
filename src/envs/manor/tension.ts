import type { Manor } from './manor.ts';
import type { Routes } from './routes.ts';

const MONSTER_RISE = 1;
const DECAY = 0.5;
export const DEFAULT_LIGHT_RELIEF = 0.5;

/** The tension in a room, from the tension in the room before it. `relief` is what a light takes off. */
export function tensionAfter(before: number, monster: boolean, light: boolean, relief: number): number {
  const tension = before + (monster ? MONSTER_RISE : -DECAY) - (light ? relief : 0);
  // Rounded, so that sums of steps such as 0.2 stay equal where they should.
  return Math.max(0, Math.round(tension * 1e9) / 1e9);
}

/** The tension in each room of a walk. */
export function tensionAlong(walk: readonly number[], manor: Manor, relief: number): number[] {
  let tension = 0;
  return walk.map((room) => {
    tension = tensionAfter(tension, manor.monsters.includes(room), manor.lights.includes(room), relief);
    return tension;
  });
}

/** The tension of every room that can be reached, branches too, by its shortest way from the start. */
export function tensionByRoom(manor: Manor, routes: Routes, relief: number): Map<number, number> {
  const tensions = new Map<number, number>();
  for (const room of routes.reachable) {
    const before = tensions.get(routes.previous[room] as number) ?? 0;
    tensions.set(
      room,
      tensionAfter(before, manor.monsters.includes(room), manor.lights.includes(room), relief),
    );
  }
  return tensions;
}
