import { z } from 'zod';
import type { ModelInfo } from '../../core/affect-model.ts';
import { naming } from '../../core/blame.ts';
import { InputError, quote } from '../../core/errors.ts';
import { type OptionValues, parseOption, parseOptions } from '../../core/options.ts';
import { Random } from '../../core/random.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { countPairs, type PairCounts } from '../corpus/pairs.ts';
import type { ModelDefinition } from '../models/definition.ts';
import { fitModel, parseThreshold } from '../models/fit.ts';
import { foldsOverPlayers, forecastsOf, scoredPlayers } from './folds.ts';
import { accuracyOf, aucOf, type Calibration, calibrationOf, type Forecast } from './metrics.ts';
import { type Choice, choicesAround, tune, withChoice } from './tuning.ts';

export interface FoldSettings {
  /** 10 by default, and at most one for each player. */
  readonly folds?: number;
  /** How many times the players are dealt anew; 3 by default. */
  readonly shuffles?: number;
  /** Choose the training threshold, and k unless it is given, inside each fold's training players. */
  readonly tune?: boolean;
}

interface ValidationSettings extends FoldSettings {
  readonly model: ModelDefinition;
  readonly options?: OptionValues;
  readonly threshold?: number;
  readonly seed: number;
  readonly notify?: (notice: string) => void;
}

interface Scores {
  readonly accuracy: number;
  readonly auc: number;
  /** The accuracy of always answering what was commoner among the training players. */
  readonly majority: number;
}

/** Its scores are means over the shuffles. */
export interface Validation extends Scores {
  readonly calibration: Calibration;
  /** Each shuffle's scores, over the test pairs of all its folds. */
  readonly shuffles: readonly Scores[];
  readonly folds: number;
  /** Those with a changing pair. */
  readonly players: number;
  readonly pairs: PairCounts;
  readonly threshold: number;
  readonly seed: number;
  /** What tuning chose and in how many folds, commonest first. */
  readonly tuned?: readonly (Choice & { readonly folds: number })[];
  readonly model: ModelInfo;
}

function planFolds(corpus: Corpus, threshold: number, settings: ValidationSettings) {
  const wanted = parseOption('--folds', z.int().min(2).max(10_000).default(10), settings.folds);
  const players = scoredPlayers(corpus, threshold).length;
  const least = settings.tune ? 4 : 2;
  if (players < least) {
    throw new InputError(
      `${settings.tune ? 'Tuning' : 'Validation'} needs at least ${least} players whose label moves by more than ${threshold}, and ${quote(corpus.name)} has ${players}. Lower --threshold, or use more players.`,
    );
  }
  const pairs = countPairs(corpus.sessions, threshold);
  if (pairs.up === 0 || pairs.down === 0) {
    throw new InputError(
      `The label of ${quote(corpus.name)} never ${pairs.up === 0 ? 'rises' : 'falls'} by more than ${threshold}, so there is nothing to tell apart. Lower --threshold, or check the label column.`,
    );
  }
  const folds = Math.min(wanted, players);
  if (folds < wanted) settings.notify?.(`Only ${players} players have a changing pair, so each is one fold.`);
  // With a fold for each player, every shuffle deals the same folds.
  const usual = folds === players ? 1 : 3;
  const shuffles = parseOption('--shuffles', z.int().min(1).max(100).default(usual), settings.shuffles);
  return { folds, shuffles, players, pairs };
}

/** Scores a kind of model on players that no fitting, scaling or tuning has seen. */
export async function validate(corpus: Corpus, settings: ValidationSettings): Promise<Validation> {
  const { model: definition, options = {}, seed } = settings;
  parseOptions(`the model ${definition.name}`, definition.options, options);
  const threshold = parseThreshold(settings.threshold);
  const { shuffles: shuffleCount, ...plan } = planFolds(corpus, threshold, settings);
  const fitting = { model: definition, options, threshold, seed };
  const tunesK = settings.tune === true && 'k' in definition.options && options.k === undefined;
  const choices = choicesAround(threshold, tunesK);
  const chosen: Choice[] = [];
  const shuffles: Scores[] = [];
  const everyForecast: Forecast[][] = [];
  let info!: ModelInfo;

  for (let shuffle = 0; shuffle < shuffleCount; shuffle++) {
    const parts: Forecast[][] = [];
    let majorityRight = 0;
    for (const { training, test } of foldsOverPlayers(
      corpus,
      threshold,
      plan.folds,
      new Random(seed, 'folds', shuffle),
    )) {
      const choice = settings.tune ? await tune(training, choices, fitting) : { threshold };
      const fitted = await naming('In a training fold', () =>
        fitModel(training, withChoice(fitting, choice)),
      );
      const forecasts = forecastsOf(fitted.model, test, threshold);
      const { up, down } = countPairs(training.sessions, threshold);
      majorityRight += forecasts.filter(({ rose }) => rose === up > down).length;
      parts.push(forecasts);
      chosen.push(choice);
      info = fitted.info;
    }
    const forecasts = parts.flat();
    shuffles.push({
      accuracy: accuracyOf(forecasts),
      auc: aucOf(forecasts),
      majority: majorityRight / forecasts.length,
    });
    everyForecast.push(forecasts);
  }

  const mean = (score: keyof Scores): number =>
    shuffles.reduce((sum, scores) => sum + scores[score], 0) / shuffles.length;
  const tuned = choices
    .map((choice) => ({ ...choice, folds: chosen.filter((other) => other === choice).length }))
    .filter(({ folds }) => folds > 0)
    .sort((first, second) => second.folds - first.folds);
  // The sizes of one fold's training set say nothing of the whole.
  const { pairs: _pairs, players: _players, ...details } = info.details;
  return {
    accuracy: mean('accuracy'),
    auc: mean('auc'),
    majority: mean('majority'),
    calibration: calibrationOf(everyForecast.flat()),
    shuffles,
    ...plan,
    threshold,
    seed,
    ...(settings.tune && { tuned }),
    model: {
      ...info,
      details: { ...details, threshold: settings.tune ? 'tuned' : threshold, ...(tunesK && { k: 'tuned' }) },
    },
  };
}
