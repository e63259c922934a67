import { mean } from 'simple-statistics';
import type { Score } from '../core/designer.ts';
import type { Baseline } from './design-record.ts';

/** Enough to pin the mean to about a tenth of the spread between designs. */
export const BASELINE_DESIGNS = 100;

/** The mean score of the feasible designs, or null if there is none. */
export function averageScore(scores: readonly Score[]): Baseline | null {
  const feasible = scores.filter((score) => score.feasible);
  if (feasible.length === 0) return null;
  const accuracies = feasible.flatMap((score) => score.accuracy ?? []);
  return {
    designs: feasible.length,
    reward: mean(feasible.map((score) => score.reward)),
    accuracy: accuracies.length > 0 ? mean(accuracies) : null,
  };
}
