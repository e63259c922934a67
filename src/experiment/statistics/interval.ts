import { mean, sampleStandardDeviation } from 'simple-statistics';
import { tQuantile } from './student.ts';

/** The share that a 95% interval leaves out on each side. */
export const TAIL = 0.025;

/** A figure with its 95% interval. One value gives no interval, and none gives no figure. */
export interface Estimate {
  readonly mean: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

export const NO_ESTIMATE: Estimate = { mean: null, low: null, high: null };

/** Differences smaller than this are rounding, and count as ties. */
export const ROUNDING = 1e-9;

export function meanOrNull(values: readonly number[]): number | null {
  return values.length > 0 ? mean([...values]) : null;
}

/** The mean with Student's t interval. */
export function meanInterval(values: readonly number[]): Estimate {
  if (values.length < 2) return { ...NO_ESTIMATE, mean: meanOrNull(values) };
  const centre = mean([...values]);
  const error = sampleStandardDeviation([...values]) / Math.sqrt(values.length);
  const margin = tQuantile(1 - TAIL, values.length - 1) * error;
  return { mean: centre, low: centre - margin, high: centre + margin };
}

/** Whether the first interval lies wholly above the second. */
export function liesAbove(first: Estimate, second: Estimate): boolean {
  return first.low !== null && second.high !== null && first.low - second.high > ROUNDING;
}
