import { z } from 'zod';
import { parseOption } from '../../core/options.ts';
import { Random } from '../../core/random.ts';
import { createScaler, rangesOf } from '../models/scaling.ts';
import { type NumberedData, numbered, type RankingData } from './data.ts';
import { project } from './kernel.ts';
import { foldsOverPairs } from './pairs.ts';
import { fitPairwiseNetwork } from './pairwise-network.ts';
import { fitRankSvm } from './rank-svm.ts';
import { type Ranker, stampRanker } from './ranker.ts';
import { selectBackward, selectForward } from './selection.ts';
import { tuneRankSvm } from './tuning.ts';

const MODEL = z.enum(['linear', 'rbf', 'network']).default('rbf');
const SELECT = z.enum(['forward', 'backward']).optional();
const SELECTORS = { forward: selectForward, backward: selectBackward };

export interface RankingOptions {
  /** What the preferred item has more of. */
  readonly dimension?: string;
  /** `rbf` by default. */
  readonly model?: z.output<typeof MODEL>;
  /** All features are used by default. */
  readonly select?: z.output<typeof SELECT>;
  readonly seed?: number;
}

export type RankingSettings = RankingOptions & Required<Omit<RankingOptions, 'select'>>;

export function rankingSettings({ dimension, model, select, seed }: RankingOptions): RankingSettings {
  return {
    dimension: dimension || 'preference',
    model: parseOption('The model', MODEL, model),
    select: parseOption('The selection', SELECT, select),
    seed: parseOption('The seed', z.int().min(0).default(1), seed),
  };
}

/** Scales, selects, tunes and fits. Validation calls this whole, so none of it can see a test fold. */
export async function fitNumbered(
  { names, rows, pairs }: NumberedData,
  { dimension, model, select, seed }: RankingSettings,
): Promise<Ranker> {
  const random = new Random(seed, 'ranker');
  const ranges = rangesOf(rows);
  const scale = createScaler(names, ranges);
  const points = rows.map((row) => {
    const point = new Float64Array(names.length);
    scale(row, point, 0);
    return [...point];
  });
  const folds = foldsOverPairs(pairs, random);
  // Training a network for every subset would take minutes, so the RBF RankSVM selects for it.
  const kernel = model === 'linear' ? 'linear' : 'rbf';
  const columns = select ? SELECTORS[select]({ points, pairs, folds, kernel }) : [...names.keys()];
  const selected = project(points, columns);
  const utility =
    model === 'network'
      ? await fitPairwiseNetwork(selected, pairs, random)
      : fitRankSvm(selected, pairs, tuneRankSvm(selected, folds, kernel));
  return stampRanker({ dimension, features: [...names], ranges, columns, utility });
}

export async function fitRanker(data: RankingData, options: RankingOptions = {}): Promise<Ranker> {
  return fitNumbered(numbered(data), rankingSettings(options));
}
