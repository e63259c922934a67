import { resample } from '../../../core/trace.ts';
import type { Manor } from '../../../envs/manor/manor.ts';
import { type Routes, routesOf, wayTo } from '../../../envs/manor/routes.ts';
import { tensionAlong } from '../../../envs/manor/tension.ts';

export interface Goal {
  readonly fitness: 'both' | 'structure';
  readonly frame: readonly number[];
  /** How much tension a light takes off. */
  readonly light: number;
  /** The most rooms that the structure-only fitness allows. */
  readonly maxRooms: number;
}

export interface Judged {
  readonly manor: Manor;
  readonly fitness: number;
  readonly pathLength: number;
}

const POINTS_FOR_A_ROOM = 10;

function doorlessRooms({ doors }: Manor, { rooms }: Routes): number {
  const joined = new Set<number>();
  for (const [first, second] of doors) joined.add(first).add(second);
  return rooms.length - joined.size;
}

/** Equation 4.2 of the thesis. */
function tensionFitness(manor: Manor, path: readonly number[], { frame, light }: Goal): number {
  if (path.length > frame.length) return 0;
  const wanted = resample(frame, path.length);
  return tensionAlong(path, manor, light).reduce(
    (sum, tension, room) => sum + 1 - Math.abs(tension - wanted[room]),
    0,
  );
}

/** A manor's fitness. Of its objective and its one item, the farther becomes the objective. */
export function judged(given: Manor, goal: Goal): Judged {
  const routes = routesOf(given);
  const toItem = wayTo(given.items[0], routes.previous);
  const swaps = toItem.length > routes.path.length;
  const manor = swaps ? { ...given, objective: given.items[0], items: [given.objective] } : given;
  const path = swaps ? toItem : routes.path;
  const doorless = doorlessRooms(manor, routes);
  if (goal.fitness === 'structure') {
    const fitness = routes.rooms.length > goal.maxRooms ? 0 : POINTS_FOR_A_ROOM * (path.length - doorless);
    return { manor, fitness, pathLength: path.length };
  }
  // Equation 4.1 of the thesis.
  const structure = new Set([...routes.path, ...toItem]).size - doorless;
  return { manor, fitness: structure + tensionFitness(manor, path, goal), pathLength: path.length };
}

/** A fitness below 0 gets no slice of the wheel. If none is above 0, slices are measured from the worst. */
export function slicesOf(fitnesses: readonly number[]): number[] {
  const [worst, best] = [Math.min(...fitnesses), Math.max(...fitnesses)];
  if (worst === best) return fitnesses.map(() => 1);
  return fitnesses.map((fitness) => (best > 0 ? Math.max(0, fitness) : fitness - worst));
}
