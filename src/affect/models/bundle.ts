import type { ModelInfo } from '../../core/affect-model.ts';
import { Random } from '../../core/random.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { changingPairs, DEFAULT_THRESHOLD } from '../corpus/pairs.ts';
import { fitLogistic } from './logistic.ts';
import { type LogisticParameters, restoreLogistic } from './logistic-model.ts';
import { trainingOf } from './training.ts';

const PENALTIES = [0.1, 0.3, 1, 3, 10, 30, 100];
const FOLDS = 10;

/** A fitted model small enough to ship, which holds no row of its corpus. */
export interface Bundle {
  readonly formatVersion: 1;
  readonly info: ModelInfo;
  readonly parameters: LogisticParameters;
}

/** The summed log loss on players left out of both scaling and fitting. */
function heldOutLoss(corpus: Corpus, players: readonly string[], penalty: number): number {
  let loss = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    const held = new Set(players.filter((_, index) => index % FOLDS === fold));
    const part = (isHeld: boolean): Corpus => ({
      ...corpus,
      sessions: corpus.sessions.filter((session) => held.has(session.player) === isHeld),
    });
    const model = restoreLogistic(fitLogistic(trainingOf(part(false), DEFAULT_THRESHOLD), penalty));
    for (const { earlier, later, rose } of changingPairs(part(true), DEFAULT_THRESHOLD)) {
      const [chance] = model.predict([earlier, later]);
      loss -= Math.log(rose ? chance : 1 - chance);
    }
  }
  return loss;
}

/** Fits a logistic model, with the penalty that does best in cross-validation over players. */
export function fitBundle(corpus: Corpus, source: { name: string; credit: string }): Bundle {
  const players = new Random(0, 'folds').shuffled([...new Set(corpus.sessions.map(({ player }) => player))]);
  const losses = PENALTIES.map((penalty) => heldOutLoss(corpus, players, penalty));
  const penalty = PENALTIES[losses.indexOf(Math.min(...losses))];
  const training = trainingOf(corpus, DEFAULT_THRESHOLD);
  const { features, ranges, weights, intercept } = fitLogistic(training, penalty);
  const round = (value: number): number => Number(value.toPrecision(6));
  return {
    formatVersion: 1,
    info: {
      name: 'logistic',
      corpus: source.name,
      corpusHash: corpus.hash,
      cluster: 'all',
      modelLabelled: corpus.modelLabelled,
      credit: source.credit,
      details: {
        bundled: true,
        penalty,
        threshold: DEFAULT_THRESHOLD,
        pairs: training.pairs.length,
        players: players.length,
      },
    },
    parameters: {
      features,
      ranges: { min: ranges.min.map(round), max: ranges.max.map(round) },
      weights: weights.map(round),
      intercept: round(intercept),
    },
  };
}
