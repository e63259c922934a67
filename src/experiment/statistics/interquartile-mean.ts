import type { Strata } from './bootstrap.ts';

/** The mean of all values but the lowest and highest quarter, each rounded down to whole values. */
export function interquartileMean(strata: Strata): number {
  const pooled = new Float64Array(strata.reduce((count, values) => count + values.length, 0));
  let filled = 0;
  for (const values of strata) {
    pooled.set(values, filled);
    filled += values.length;
  }
  const cut = Math.floor(pooled.length / 4);
  const middle = pooled.sort().subarray(cut, pooled.length - cut);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}
