import { InputError, quote } from '../../core/errors.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { type ChangingPair, changingPairs } from '../corpus/pairs.ts';
import { createScaler, type Ranges, rangesOf } from './scaling.ts';

/** What a model learns from. Values are in the corpus's own units. */
export interface Training {
  readonly features: readonly string[];
  readonly pairs: readonly ChangingPair[];
  /** Over all windows of the training players, stable ones included. */
  readonly ranges: Ranges;
  /** The pairs whose label moves by more than this share of the threshold. */
  pairsAbove(share: number): readonly ChangingPair[];
}

export function trainingOf(corpus: Corpus, threshold: number): Training {
  const pairs = changingPairs(corpus, threshold);
  if (pairs.length === 0) {
    throw new InputError(
      `${quote(corpus.name)} has no changing pairs: its label never moves by more than ${threshold} between two windows of the chosen players. Lower --threshold, or use more players.`,
    );
  }
  const windows = corpus.sessions.flatMap((session) => session.windows);
  return {
    features: corpus.features,
    pairs,
    ranges: rangesOf(windows),
    pairsAbove: (share) => changingPairs(corpus, share * threshold),
  };
}

/** Each pair as one scaled row: the earlier window, then the later. */
export function scaledRows({ features, pairs, ranges }: Training): Float64Array[] {
  const scale = createScaler(features, ranges);
  return pairs.map(({ earlier, later }) => {
    const row = new Float64Array(2 * features.length);
    scale(earlier, row, 0);
    scale(later, row, features.length);
    return row;
  });
}
