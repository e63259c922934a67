import type { Random } from '../../core/random.ts';

export const FOLDS = 5;

/** The numbers of the preferred item and of the other. */
export type Pair = readonly [preferred: number, other: number];

export interface Split {
  readonly training: readonly Pair[];
  readonly test: readonly Pair[];
}

/** Deals the pairs into folds, of which none is empty. */
export function foldsOverPairs(pairs: readonly Pair[], random: Random): Split[] {
  const dealt = random.shuffled(pairs);
  return Array.from({ length: Math.min(FOLDS, pairs.length) }, (_, fold) => ({
    training: dealt.filter((_, at) => at % FOLDS !== fold),
    test: dealt.filter((_, at) => at % FOLDS === fold),
  }));
}

/** The items that the pairs name, each once. */
export const itemsOf = (pairs: readonly Pair[]): number[] => [...new Set(pairs.flat())];

/** How many pairs the scores put in the right order. A tie counts half, as a coin would. */
export function countRight(pairs: readonly Pair[], scores: ArrayLike<number>): number {
  let right = 0;
  for (const [preferred, other] of pairs) right += (1 + Math.sign(scores[preferred] - scores[other])) / 2;
  return right;
}
