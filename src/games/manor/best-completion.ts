import type { Optimum } from '../../core/game.ts';
import { Random } from '../../core/random.ts';
import { rollOut } from '../../core/rollout.ts';
import { ManorEnv, type ManorEnvOptions } from '../../envs/manor/env.ts';
import type { Manor } from '../../envs/manor/manor.ts';
import { routesOf } from '../../envs/manor/routes.ts';
import { tensionAlong } from '../../envs/manor/tension.ts';
import { bestFit } from '../../evaluators/manor/best-fit.ts';
import { structuralPenalty } from '../../evaluators/manor/rooms.ts';

const TRIES = 50;

/** The best reward of any completion; unknown unless one is found with all the branches that it could use. */
export function bestCompletion(from: Manor, options: ManorEnvOptions): Optimum | undefined {
  const { frame, light, branches } = options;
  const kept = routesOf(from);
  const fit = bestFit(frame, light, tensionAlong(kept.path, from, light));
  // The objective's room and each new one may get one branch.
  const mostBranches = Math.min(branches, kept.branches + frame.length - kept.path.length + 1);
  const env = new ManorEnv({ ...options, from });
  const random = new Random(0, 'best completion');
  for (let seed = 0; seed < TRIES; seed++) {
    const routes = routesOf(rollOut(env, seed, (legal) => random.pick(legal)).content);
    if (routes.branches >= mostBranches)
      return { ...fit, reward: fit.reward - structuralPenalty(routes, { ...options, rooms: frame.length }) };
  }
  return undefined;
}
