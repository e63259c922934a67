import type { Optimum } from '../../core/game.ts';
import { Random } from '../../core/random.ts';
import { rollOut } from '../../core/rollout.ts';
import { PATH_FURNITURE } from '../../envs/manor/draft.ts';
import { ManorEnv, type ManorEnvOptions } from '../../envs/manor/env.ts';
import type { Manor } from '../../envs/manor/manor.ts';
import { routesOf } from '../../envs/manor/routes.ts';
import { tensionAfter, tensionAlong } from '../../envs/manor/tension.ts';
import { structuralPenalty } from '../../evaluators/manor/rooms.ts';

const TRIES = 50;

/** The tension curve nearest to a frame among those that begin with `kept`. */
function bestFitAfter(kept: number[], frame: readonly number[], relief: number): Optimum {
  const missed = kept.reduce((sum, tension, room) => sum + Math.abs(tension - frame[room]), 0);
  let curves = [{ trace: kept, missed }];
  for (let room = kept.length; room < frame.length; room++) {
    const byEnd = new Map<number, (typeof curves)[number]>();
    for (const curve of curves) {
      for (const { monster = false, light = false } of PATH_FURNITURE) {
        const end = tensionAfter(curve.trace[room - 1], monster, light, relief);
        const total = curve.missed + Math.abs(end - frame[room]);
        if (total < (byEnd.get(end)?.missed ?? Infinity))
          byEnd.set(end, { trace: [...curve.trace, end], missed: total });
      }
    }
    curves = [...byEnd.values()].sort((first, second) => first.missed - second.missed);
  }
  return { reward: 0 - curves[0].missed / frame.length, trace: curves[0].trace };
}

/** The best reward of any completion; unknown unless one is found with all the branches that it could use. */
export function bestCompletion(from: Manor, options: ManorEnvOptions): Optimum | undefined {
  const { frame, light, branches } = options;
  const kept = routesOf(from);
  const fit = bestFitAfter(tensionAlong(kept.path, from, light), frame, light);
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
