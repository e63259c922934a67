import type { Env } from '../../core/env.ts';
import type { Random } from '../../core/random.ts';
import { stretchTarget, type Target } from '../../core/target.ts';
import type { TraceKind } from '../../core/trace.ts';
import { forwardPass, type Network } from './network.ts';

const TARGET_POINTS = 12;
const SAMPLES_A_POINT = 3;

/** The target as a policy sees it: its mean over each twelfth, from about -1 to 1. */
export function targetView(target: Target, kind: TraceKind): number[] {
  const fine = stretchTarget(target, kind, TARGET_POINTS * SAMPLES_A_POINT);
  const middle = kind === 'changes' ? 0.5 : 1.5;
  return Array.from({ length: TARGET_POINTS }, (_, point) => {
    const samples = fine.slice(point * SAMPLES_A_POINT, (point + 1) * SAMPLES_A_POINT);
    return samples.reduce((sum, value) => sum + value, 0) / SAMPLES_A_POINT / middle - 1;
  });
}

/** A policy takes the observation and the target, and gives a logit for each action, then the state's value. */
export function policySizes(env: Env, hidden: readonly number[]): number[] {
  return [env.observationSpace.size + TARGET_POINTS, ...hidden, env.actionSpace.n + 1];
}

/** Observations of wide spaces are shrunk to -1..1, which a fresh network expects. */
export function inputOf(
  { observationSpace: { low, high } }: Env,
  observation: readonly number[],
  view: readonly number[],
): number[] {
  const reach = Math.max(-low, high);
  return (
    reach > 1 && Number.isFinite(reach) ? observation.map((value) => value / reach) : observation
  ).concat(view);
}

export interface Decision {
  readonly action: number;
  readonly logProbability: number;
  readonly value: number;
}

/** Chooses among the legal actions, of which there must be one: by chance, or without `random` the likeliest. */
type Actor = (input: readonly number[], legal: readonly number[], random?: Random) => Decision;

export function actorOf(network: Network): Actor {
  const forward = forwardPass(network);
  return (input, legal, random) => {
    const output = forward(input);
    const likeliest = legal.reduce((best, action) => (output[action] > output[best] ? action : best));
    const odds = legal.map((action) => Math.exp(output[action] - output[likeliest]));
    const total = odds.reduce((sum, share) => sum + share, 0);
    let chosen = legal.indexOf(likeliest);
    if (random) {
      let left = random.next() * total;
      for (chosen = 0; chosen < legal.length - 1 && left >= odds[chosen]; chosen++) left -= odds[chosen];
    }
    return {
      action: legal[chosen],
      logProbability: Math.log(odds[chosen] / total),
      value: output[output.length - 1],
    };
  };
}
