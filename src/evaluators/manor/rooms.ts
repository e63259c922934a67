import type { Evaluator } from '../../core/evaluator.ts';
import type { Manor } from '../../envs/manor/manor.ts';
import { type Routes, routesOf } from '../../envs/manor/routes.ts';
import { tensionAlong } from '../../envs/manor/tension.ts';

/** What a manor is asked to be. */
export interface ManorBrief {
  /** Rooms on the critical path. */
  readonly rooms: number;
  readonly branches: number;
  /** How much tension a light takes off. */
  readonly light: number;
}

export const CUT_OFF = { feasible: false, reason: 'no doors lead from the start to the objective' } as const;

/** Each is for one room or branch, and grows with the fault, so that search has a slope to climb. */
const PENALTY = { length: 0.25, unreachable: 0.1, branch: 0.1 };

export function structuralPenalty({ path, rooms, reachable, branches }: Routes, brief: ManorBrief): number {
  return (
    PENALTY.length * Math.abs(path.length - brief.rooms) +
    PENALTY.unreachable * (rooms.length - reachable.length) +
    PENALTY.branch * Math.max(0, brief.branches - branches)
  );
}

/** The tension of each room on the critical path. */
export function roomsEvaluator(brief: ManorBrief): Evaluator<Manor> {
  return {
    gives: 'levels',
    axis: 'places',
    evaluate: (manors) =>
      manors.map((manor) => {
        const routes = routesOf(manor);
        if (routes.path.length === 0) return CUT_OFF;
        return {
          feasible: true,
          trace: tensionAlong(routes.path, manor, brief.light),
          penalty: structuralPenalty(routes, brief),
        };
      }),
  };
}
