import { z } from 'zod';
import type { DescribedModel, ModelInfo } from '../../core/affect-model.ts';
import { findByName, InputError } from '../../core/errors.ts';
import { type OptionValues, parseOption, parseOptions } from '../../core/options.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { DEFAULT_THRESHOLD } from '../corpus/pairs.ts';
import { selectCluster } from '../corpus/select.ts';
import { corpusSupport } from '../support/nearest-support.ts';
import type { ModelDefinition } from './definition.ts';
import { ensemble } from './ensemble.ts';
import { knn } from './knn.ts';
import { logistic } from './logistic.ts';
import { network } from './network.ts';
import { trainingOf } from './training.ts';
import { trees } from './trees.ts';

export const MODELS: readonly ModelDefinition[] = [knn, logistic, trees, network, ensemble];

export interface FitSettings {
  /** One of `MODELS` by name, `knn` by default, or a definition of your own. */
  readonly model?: string | ModelDefinition;
  readonly cluster?: string;
  /** A pair changes when its label moves by more than this. */
  readonly threshold?: number;
  readonly seed?: number;
  readonly options?: OptionValues;
}

function simpleValues(options: OptionValues): ModelInfo['details'] {
  const entries = Object.entries(options);
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      typeof value === 'number' || typeof value === 'boolean' || typeof value === 'string'
        ? value
        : JSON.stringify(value),
    ]),
  );
}

export function parseThreshold(threshold: unknown): number {
  return parseOption('The threshold', z.number().min(0).default(DEFAULT_THRESHOLD), threshold);
}

export async function fitModel(corpus: Corpus, settings: FitSettings = {}): Promise<DescribedModel> {
  const { model: wanted = 'knn', cluster = 'all', seed = 0 } = settings;
  const definition = typeof wanted === 'string' ? findByName('model', wanted, MODELS) : wanted;
  const options = parseOptions(`the model ${definition.name}`, definition.options, settings.options);
  const threshold = parseThreshold(settings.threshold);
  const chosen = selectCluster(corpus, cluster);
  const training = trainingOf(chosen, threshold);
  const model = await definition.fit(training, options, seed);
  if (!Array.isArray(model?.features) || typeof model.predict !== 'function') {
    throw new InputError(
      `The model ${definition.name} broke its contract: fit() must give an object with name, features and predict.`,
    );
  }
  const players = new Set(chosen.sessions.map((session) => session.player)).size;
  return {
    model,
    support: corpusSupport(chosen, model.features),
    info: {
      name: definition.name,
      corpus: corpus.name,
      corpusHash: corpus.hash,
      cluster,
      modelLabelled: corpus.modelLabelled,
      ...(corpus.credit === undefined ? {} : { credit: corpus.credit }),
      features: model.features,
      details: {
        ...simpleValues(options),
        threshold,
        pairs: training.pairs.length,
        players,
        ...model.details,
      },
    },
  };
}
