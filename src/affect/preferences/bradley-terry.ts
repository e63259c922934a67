import { solve } from '../conjugate-gradient.ts';
import type { Preference } from './read.ts';

/** Precision of the normal prior on each log-strength (deviation 2). It keeps unbeaten and unconnected items finite. */
const PRIOR = 0.25;
const TOLERANCE = 1e-10;
const MOST_STEPS = 200;
const DECIMALS = 8;

/** The most probable log-strengths s, where P(i is preferred to j) = 1 / (1 + exp(s_j - s_i)), by Newton's method. */
export function bradleyTerry(pairs: readonly Preference[]): Map<string, number> {
  const places = new Map<string, number>();
  const placeOf = (id: string): number => places.get(id) ?? places.set(id, places.size).size - 1;
  const winners = Int32Array.from(pairs, ({ preferred }) => placeOf(preferred));
  const losers = Int32Array.from(pairs, ({ other }) => placeOf(other));
  const strengths = new Float64Array(places.size);
  const upsets = new Float64Array(pairs.length);
  const spread = (start: Float64Array, amount: (pair: number) => number): Float64Array => {
    for (let pair = 0; pair < pairs.length; pair++) {
      const value = amount(pair);
      start[winners[pair]] += value;
      start[losers[pair]] -= value;
    }
    return start;
  };
  const gap = (x: Float64Array, pair: number): number => x[winners[pair]] - x[losers[pair]];
  for (let step = 0; step < MOST_STEPS; step++) {
    for (let pair = 0; pair < pairs.length; pair++) upsets[pair] = 1 / (1 + Math.exp(gap(strengths, pair)));
    const gradient = spread(
      strengths.map((value) => -PRIOR * value),
      (pair) => upsets[pair],
    );
    const move = solve(
      (x) =>
        spread(
          x.map((value) => PRIOR * value),
          (pair) => upsets[pair] * (1 - upsets[pair]) * gap(x, pair),
        ),
      gradient,
      { share: 1e-6, mostSteps: MOST_STEPS },
    );
    // The curvature changes at most e-fold over a gap of 1, so a step within that cannot overshoot.
    const widest = winners.reduce((most, _, pair) => Math.max(most, Math.abs(gap(move, pair))), 0);
    for (let i = 0; i < move.length; i++) strengths[i] += move[i] / Math.max(1, widest);
    if (move.every((value) => Math.abs(value) < TOLERANCE)) break;
  }
  // Rounding lets items with the same record tie.
  return new Map([...places].map(([id, place]) => [id, Number(strengths[place].toFixed(DECIMALS)) + 0]));
}
