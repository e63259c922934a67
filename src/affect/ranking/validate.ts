import { Random } from '../../core/random.ts';
import { numbered, type RankingData, restrictTo } from './data.ts';
import { fitNumbered, type RankingOptions, rankingSettings } from './fit.ts';
import { countRight, FOLDS, foldsOverPairs, type Pair } from './pairs.ts';
import { scorerOf } from './ranker.ts';

export interface RankingScore {
  /** The share (0..1) of held-out preferences predicted; null when there were none. Chance is 0.5. */
  readonly accuracy: number | null;
  /** How many predictions that share rests on. */
  readonly tested: number;
}

export interface RankingValidation {
  /** Held-out preferences, mostly between items that training saw in other pairs. */
  readonly overPairs: RankingScore;
  readonly oneOrBothUnseen: RankingScore;
  readonly bothUnseen: RankingScore;
}

interface Tested {
  readonly pairs: readonly Pair[];
  readonly scores: readonly number[];
}

function pooled(folds: readonly Tested[]): RankingScore {
  const tested = folds.reduce((sum, { pairs }) => sum + pairs.length, 0);
  const right = folds.reduce((sum, { pairs, scores }) => sum + countRight(pairs, scores), 0);
  return { accuracy: tested > 0 ? right / tested : null, tested };
}

/** Five folds over pairs, then five over items, in which no pair that names a test item trains. */
export async function validateRanker(
  given: RankingData,
  options: RankingOptions = {},
): Promise<RankingValidation> {
  const settings = rankingSettings(options);
  const data = numbered(given);
  const random = new Random(settings.seed, 'ranking folds');
  const scoresAfter = async (training: readonly Pair[]): Promise<number[]> =>
    data.rows.map(scorerOf(await fitNumbered(restrictTo(data, training), settings)));

  const overPairs: Tested[] = [];
  for (const { training, test } of foldsOverPairs(data.pairs, random))
    overPairs.push({ pairs: test, scores: await scoresAfter(training) });

  const foldOf = random.shuffled(data.rows.map((_, item) => item % FOLDS));
  const oneOrBoth: Tested[] = [];
  const both: Tested[] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const isUnseen = (item: number): boolean => foldOf[item] === fold;
    const training = data.pairs.filter((pair) => !pair.some(isUnseen));
    const test = data.pairs.filter((pair) => pair.some(isUnseen));
    if (training.length === 0 || test.length === 0) continue;
    const scores = await scoresAfter(training);
    oneOrBoth.push({ pairs: test, scores });
    both.push({ pairs: test.filter((pair) => pair.every(isUnseen)), scores });
  }
  return { overPairs: pooled(overPairs), oneOrBothUnseen: pooled(oneOrBoth), bothUnseen: pooled(both) };
}
