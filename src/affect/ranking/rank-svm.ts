import { Random } from '../../core/random.ts';
import { distancesOf, type Kernel, type KernelName, kernelOf } from './kernel.ts';
import type { Pair } from './pairs.ts';
import type { Utility, Vector } from './utility.ts';

/** How near the optimum the solver must come, in margins, and the most passes that it may take. */
interface Effort {
  readonly tolerance: number;
  readonly passes: number;
}

const THOROUGH: Effort = { tolerance: 1e-3, passes: 1000 };
/** Enough to compare settings, since only the order of the scores counts. */
export const ROUGH: Effort = { tolerance: 0.05, passes: 20 };

export interface SvmSettings {
  readonly kernel: KernelName;
  /** The price of one unit of hinge loss: C. */
  readonly cost: number;
  /** In units of the mean squared distance between items. The linear kernel ignores it. */
  readonly gamma: number;
}

/**
 * Minimises |w|² / 2 + cost · Σ max(0, 1 - score(preferred) + score(other)) by coordinate descent on the
 * dual. The state is one weight and one score an item, so no matrix over pairs is ever made.
 */
export function solveRankSvm(
  { size, values }: Kernel,
  pairs: readonly Pair[],
  cost: number,
  { tolerance, passes }: Effort = THOROUGH,
): { weights: Float64Array; scores: Float64Array } {
  const weights = new Float64Array(size);
  const scores = new Float64Array(size);
  const duals = new Float64Array(pairs.length);
  for (let pass = 0; pass < passes; pass++) {
    let worst = 0;
    for (let at = 0; at < pairs.length; at++) {
      const preferred = pairs[at][0];
      const other = pairs[at][1];
      const shortfall = 1 - scores[preferred] + scores[other];
      if (shortfall > 0 ? duals[at] === cost : duals[at] === 0) continue;
      const up = preferred * size;
      const down = other * size;
      const curvature = values[up + preferred] + values[down + other] - 2 * values[up + other];
      // No score can part two items with the same features.
      if (curvature <= 0) continue;
      worst = Math.max(worst, Math.abs(shortfall));
      const dual = Math.min(cost, Math.max(0, duals[at] + shortfall / curvature));
      const step = dual - duals[at];
      duals[at] = dual;
      weights[preferred] += step;
      weights[other] -= step;
      for (let item = 0; item < size; item++)
        scores[item] += step * (values[up + item] - values[down + item]);
    }
    if (worst < tolerance) break;
  }
  return { weights, scores };
}

export function fitRankSvm(
  points: readonly Vector[],
  pairs: readonly Pair[],
  { kernel, cost, gamma }: SvmSettings,
): Utility {
  const distances = distancesOf(points);
  // Coordinate descent crawls through pairs that come sorted.
  const mixed = new Random('rank-svm').shuffled(pairs);
  const { weights } = solveRankSvm(kernelOf(distances, kernel, gamma), mixed, cost);
  if (kernel === 'linear') {
    const weightOf = (column: number): number =>
      points.reduce((sum, point, item) => sum + weights[item] * point[column], 0) / distances.unit;
    return { model: kernel, weights: points[0].map((_, column) => weightOf(column)) };
  }
  return {
    model: kernel,
    gamma: gamma / distances.unit,
    centres: points.filter((_, item) => weights[item] !== 0).map((point) => [...point]),
    weights: [...weights].filter((weight) => weight !== 0),
  };
}
