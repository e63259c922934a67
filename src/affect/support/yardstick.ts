/** The share of people's own windows that count as supported. */
const SUPPORTED_SHARE = 0.95;
/** Where people repeat each other exactly, a hundredth of a feature's range is the unit. */
const LEAST_YARDSTICK = 0.01;

export const YARDSTICK_NAME = `${Math.round(100 * SUPPORTED_SHARE)}th percentile`;

/** The distance that counts as 1, from how far people's windows lie from other people's play. */
export function yardstickOf(distances: readonly number[]): number {
  const sorted = Float64Array.from(distances.filter(Number.isFinite)).sort();
  return Math.max(LEAST_YARDSTICK, sorted[Math.ceil(SUPPORTED_SHARE * sorted.length) - 1] ?? 0);
}
