import { z } from 'zod';
import { selectCluster } from '../affect/corpus/select.ts';
import { fitModel } from '../affect/models/fit.ts';
import { writeSavedModel } from '../affect/models/saved.ts';
import { type FoldSettings, type Validation, validate } from '../affect/validation/validate.ts';
import type { AffectModel, ModelInfo } from '../core/affect-model.ts';
import { InputError } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';
import { type OptionValues, parseOption } from '../core/options.ts';
import { type ModelRequest, modelDefinitionOf, savedModelOf } from '../experiment/model-choice.ts';
import { openCorpus } from '../experiment/open-corpus.ts';
import { shareOptions } from '../experiment/set-options.ts';
import { racetrack } from '../games/racetrack/game.ts';
import { checkRequest, MODEL_KEYS } from './request.ts';

interface FittingRequest extends ModelRequest {
  readonly corpus: NonNullable<ModelRequest['corpus']>;
  /** Options of the model. */
  readonly set?: OptionValues;
  readonly seed?: number;
  readonly notify?: Notify;
}

export interface FitRequest extends FittingRequest {
  /** A new JSON file for the model. */
  readonly out?: string;
}

export interface FitResult {
  readonly model: ModelInfo;
  /** The model itself, to call from a program. */
  readonly fitted: AffectModel;
  /** Where it was saved, when `out` asked for that. */
  readonly file?: string;
}

export interface ValidateRequest extends FittingRequest, FoldSettings {}

async function prepare(request: FittingRequest) {
  const model = (await savedModelOf({ model: request.model })) ? undefined : await modelDefinitionOf(request);
  if (!model) {
    throw new InputError(
      'A saved model is already fitted. Give --model a kind of model, such as knn or trees.',
    );
  }
  const set = request.k === undefined ? request.set : { ...request.set, k: request.k };
  const [options] = shareOptions(set ?? {}, [model]);
  const seed = parseOption('The seed', z.int().default(0), request.seed);
  const corpus = await openCorpus(request.corpus, { ...request, game: racetrack });
  return {
    corpus,
    cluster: String(request.cluster ?? 'all'),
    model,
    options,
    seed,
    threshold: request.threshold,
  };
}

/** Fits a model to a corpus and, with `out`, saves it. */
export async function fitCorpus(request: FitRequest): Promise<FitResult> {
  checkRequest('fitCorpus', request, ['corpus'], [...MODEL_KEYS, 'cluster', 'seed', 'out']);
  const { corpus, ...settings } = await prepare(request);
  const described = await fitModel(corpus, settings);
  const result = { model: described.info, fitted: described.model };
  if (request.out === undefined) return result;
  await writeSavedModel(request.out, described, settings.model);
  if (described.info.name === 'knn')
    request.notify?.(
      `${request.out} holds rows of the corpus, as every knn model does. Share it as you would the corpus.`,
    );
  return { ...result, file: request.out };
}

/** Measures how well a kind of model predicts players that it never saw. */
export async function validateCorpus(request: ValidateRequest): Promise<Validation> {
  checkRequest(
    'validateCorpus',
    request,
    ['corpus'],
    [...MODEL_KEYS, 'cluster', 'seed', 'folds', 'shuffles', 'tune'],
  );
  const { corpus, cluster, ...settings } = await prepare(request);
  const { folds, shuffles, tune, notify } = request;
  const result = await validate(selectCluster(corpus, cluster), {
    ...settings,
    folds,
    shuffles,
    tune,
    notify,
  });
  return { ...result, model: { ...result.model, cluster } };
}
