import { Random } from '../core/random.ts';
import { binomialP, type Concordance } from './concordance.ts';
import { quantileOf } from './signal.ts';

export interface Inference {
  readonly pairs: number;
  /** Those who gave any pair. */
  readonly participants: number;
  /** Concordant less discordant pairs, over all pairs. Null without pairs. */
  readonly correlation: number | null;
  /** The 95% interval from resampling participants. Null with fewer than two. */
  readonly low: number | null;
  readonly high: number | null;
  /** The thesis's test, which takes pairs to be independent. They are not, so it is far too small. */
  readonly binomialP: number;
  /** With participants as the unit, and corrected for all the tests of the study. */
  readonly correctedP: number;
}

const RESAMPLES = 999;

const lead = ({ concordant, discordant }: Concordance): number => concordant - discordant;
const size = ({ concordant, discordant }: Concordance): number => concordant + discordant;

function interval(
  counts: readonly Concordance[],
  random: Random,
): { low: number | null; high: number | null } {
  if (counts.length < 2) return { low: null, high: null };
  const correlations = Array.from({ length: RESAMPLES }, () => {
    let [leads, sizes] = [0, 0];
    for (let left = counts.length; left > 0; left--) {
      const drawn = random.pick(counts);
      leads += lead(drawn);
      sizes += size(drawn);
    }
    return leads / sizes;
  });
  return { low: quantileOf(correlations, 0.025), high: quantileOf(correlations, 0.975) };
}

/**
 * With no effect, each participant's lead could as well be reversed. Reversing whole participants at random, and
 * keeping the largest statistic of all tests, corrects for their number and allows for their overlap (Westfall and Young).
 */
export function correctedPs(tests: readonly (readonly Concordance[])[], seed: number): number[] {
  const random = new Random(seed, 'signs');
  const scaled = tests.map((counts) => {
    const spread = Math.sqrt(counts.reduce((sum, count) => sum + lead(count) ** 2, 0)) || 1;
    return Float64Array.from(counts, (count) => lead(count) / spread);
  });
  const statistic = (leads: Float64Array, signs: readonly number[]): number => {
    let sum = 0;
    for (let at = 0; at < leads.length; at++) sum += signs[at] * leads[at];
    return Math.abs(sum);
  };
  const unchanged = (tests[0] ?? []).map(() => 1);
  const largest = Array.from({ length: RESAMPLES }, () => {
    const signs = unchanged.map(() => (random.next() < 0.5 ? -1 : 1));
    return scaled.reduce((most, leads) => Math.max(most, statistic(leads, signs)), 0);
  });
  return scaled.map((leads) => {
    const seen = statistic(leads, unchanged);
    return (1 + largest.filter((value) => value >= seen - 1e-9).length) / (RESAMPLES + 1);
  });
}

/** Each test has one count for each participant, in one order. */
export function infer(tests: readonly (readonly Concordance[])[], seed: number): Inference[] {
  const random = new Random(seed, 'participants');
  return correctedPs(tests, seed).map((correctedP, test) => {
    const counts = tests[test].filter((count) => size(count) > 0);
    const total = { concordant: 0, discordant: 0 };
    for (const { concordant, discordant } of counts) {
      total.concordant += concordant;
      total.discordant += discordant;
    }
    const pairs = size(total);
    return {
      pairs,
      participants: counts.length,
      correlation: pairs > 0 ? lead(total) / pairs : null,
      ...interval(counts, random),
      binomialP: binomialP(total),
      correctedP,
    };
  });
}
