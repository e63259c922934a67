import type { FinishedRun } from '../experiment/compare/comparison.ts';
import { type Estimate, meanInterval } from '../experiment/statistics/interval.ts';

const POINTS = 48;

/**
 * The mean best reward so far, at evaluations spaced evenly on a log scale.
 * It starts once every run has a design, since a mean of the early finders alone would flatter it.
 */
export function learningBand(
  runs: readonly FinishedRun[],
  budget: number,
): (Estimate & { evaluation: number })[] {
  const steps = new Set(
    Array.from({ length: POINTS }, (_, step) => Math.round(budget ** (step / (POINTS - 1)))),
  );
  return [...steps].flatMap((evaluation) => {
    const rewards = runs.flatMap(
      ({ record }) =>
        record.improvements.filter((gain) => gain.evaluation <= evaluation).at(-1)?.reward ?? [],
    );
    return runs.length > 0 && rewards.length === runs.length ? { evaluation, ...meanInterval(rewards) } : [];
  });
}
