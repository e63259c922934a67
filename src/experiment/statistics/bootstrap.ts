import { quantileSorted } from 'simple-statistics';
import type { Random } from '../../core/random.ts';
import { type Estimate, TAIL } from './interval.ts';

const RESAMPLES = 2000;

/** Groups of runs that are resampled apart. None is empty. */
export type Strata = readonly (readonly number[])[];

/** Drawing all n values would understate the variance by (n - 1) / n, which matters with few runs. */
function resample(values: readonly number[], random: Random): number[] {
  const drawn: number[] = [];
  while (drawn.length < values.length - 1) drawn.push(values[random.int(values.length)]);
  return drawn;
}

/** A statistic with its stratified percentile interval, which needs two values in every stratum. */
export function bootstrap(strata: Strata, statistic: (strata: Strata) => number, random: Random): Estimate {
  const mean = strata.length > 0 ? statistic(strata) : null;
  if (mean === null || strata.some((values) => values.length < 2)) return { mean, low: null, high: null };
  const replicates = Array.from({ length: RESAMPLES }, () =>
    statistic(strata.map((values) => resample(values, random))),
  ).sort((a, b) => a - b);
  return { mean, low: quantileSorted(replicates, TAIL), high: quantileSorted(replicates, 1 - TAIL) };
}
