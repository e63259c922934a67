import type { Random } from '../../core/random.ts';
import { bootstrap, type Strata } from './bootstrap.ts';
import { type Estimate, ROUNDING } from './interval.ts';

/** Both samples as ranks from 0, which ties share, so that a resample needs no sorting. */
function ranked(first: readonly number[], second: readonly number[]): number[][] {
  const sorted = [...first, ...second].sort((a, b) => a - b);
  const ranks = new Map<number, number>();
  let rank = 0;
  sorted.forEach((value, index) => {
    if (index > 0 && value - sorted[index - 1] > ROUNDING) rank++;
    ranks.set(value, rank);
  });
  return [first, second].map((values) => values.map((value) => ranks.get(value) ?? 0));
}

/** `below` is working space, longer than the highest rank plus one. */
function winningShare(first: readonly number[], second: readonly number[], below: Int32Array): number {
  below.fill(0);
  for (const rank of second) below[rank + 1]++;
  for (let rank = 1; rank < below.length; rank++) below[rank] += below[rank - 1];
  let wins = 0;
  for (const rank of first) wins += (below[rank] + below[rank + 1]) / 2;
  return wins / (first.length * second.length);
}

/** The chance that a value of `first` beats one of `second` in a random stratum. A tie counts as half. */
export function superiority(first: Strata, second: Strata, random: Random): Estimate {
  const pairs = first.map((values, index) => ranked(values, second[index]));
  const spaces = pairs.map(([ours, theirs]) => new Int32Array(ours.length + theirs.length + 1));
  const meanShare = (ranks: Strata): number =>
    spaces.reduce((sum, space, i) => sum + winningShare(ranks[2 * i], ranks[2 * i + 1], space), 0) /
    spaces.length;
  return bootstrap(pairs.flat(), meanShare, random);
}
