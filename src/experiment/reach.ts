import { mean } from 'simple-statistics';
import type { Score } from '../core/designer.ts';
import { direction, resample } from '../core/trace.ts';
import { percent } from '../core/words.ts';
import type { Reach } from './design-record.ts';

/** A point is stuck when the winner misses it, and so does this share of random designs. */
const NEARLY_ALL = 0.8;
/** With this share of its points stuck, a target is out of reach. */
const MANY_POINTS = 0.25;
/** Designs whose answers differ by less than this, on average, are all one to the model. */
const SAME_ANSWER = 0.02;

/** How far designing moves a trace of changes, and a notice if the target lies beyond that. */
export function reachOf(
  best: Score,
  random: readonly Score[],
): { reach: Reach; notice?: string } | undefined {
  const others = random
    .filter(({ feasible }) => feasible)
    .map(({ trace }) => resample(trace, best.trace.length));
  if (others.length === 0) return undefined;
  const traces = [best.trace, ...others];
  const low = best.trace.map((_, at) => Math.min(...traces.map((trace) => trace[at])));
  const high = best.trace.map((_, at) => Math.max(...traces.map((trace) => trace[at])));
  const shares = traces.map((trace) => trace.filter((value) => value > 0.5).length / trace.length);
  const rising = [Math.min(...shares), Math.max(...shares)] as const;

  const counted = [...best.target.keys()].filter((at) => direction(best.target[at] - 0.5) !== 0);
  const misses = (trace: readonly number[], at: number): boolean =>
    direction(trace[at] - 0.5) !== direction(best.target[at] - 0.5);
  const stuck = counted.filter(
    (at) =>
      misses(best.trace, at) &&
      others.filter((trace) => misses(trace, at)).length >= NEARLY_ALL * others.length,
  );
  const deaf = mean(high.map((value, at) => value - low[at])) < SAME_ANSWER;
  const steerable = !deaf && (stuck.length === 0 || stuck.length < MANY_POINTS * counted.length);
  const reach = { low, high, rising, steerable };
  if (steerable) return { reach };
  const cause = deaf
    ? 'the model gives nearly the same answer for every design'
    : `on ${percent(stuck.length / counted.length)} of it, the model answers the opposite for the winner and nearly every random design`;
  return {
    reach,
    notice: `This target cannot be steered to for these players, at this budget: ${cause}. The designs seen make ${percent(rising[0])} to ${percent(rising[1])} of the trace rise.`,
  };
}
