import { distancesOf, type Kernel, type KernelName, kernelOf } from './kernel.ts';
import { countRight, type Split } from './pairs.ts';
import { ROUGH, type SvmSettings, solveRankSvm } from './rank-svm.ts';
import type { Vector } from './utility.ts';

/** Smoothest first, since the first of equals wins. */
const COSTS = [0.03, 0.3, 3];
const GAMMAS = { linear: [1], rbf: [0.5, 2, 8] };

/** The held-out pairs that a RankSVM gets right, summed over the folds. */
export function heldOutRight(kernel: Kernel, folds: readonly Split[], cost: number): number {
  return folds.reduce(
    (sum, { training, test }) => sum + countRight(test, solveRankSvm(kernel, training, cost, ROUGH).scores),
    0,
  );
}

export function tuneRankSvm(
  points: readonly Vector[],
  folds: readonly Split[],
  kernel: KernelName,
): SvmSettings {
  const distances = distancesOf(points);
  const trials = GAMMAS[kernel].flatMap((gamma) => {
    const matrix = kernelOf(distances, kernel, gamma);
    return COSTS.map((cost) => ({
      settings: { kernel, cost, gamma },
      right: heldOutRight(matrix, folds, cost),
    }));
  });
  return trials.reduce((best, trial) => (trial.right > best.right ? trial : best)).settings;
}
