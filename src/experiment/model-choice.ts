import type { Corpus } from '../affect/corpus/corpus.ts';
import type { CorpusReading } from '../affect/corpus/load.ts';
import { matchColumns, selectFeatures } from '../affect/corpus/select.ts';
import type { ModelDefinition } from '../affect/models/definition.ts';
import { fitModel } from '../affect/models/fit.ts';
import { readSavedModel, restoreModel, type SavedModel } from '../affect/models/saved.ts';
import type { DescribedModel } from '../core/affect-model.ts';
import { InputError } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import type { Notify } from '../core/notices.ts';
import type { OptionValues } from '../core/options.ts';
import { fitOnce } from './fitted-models.ts';
import { type Half, halfOf } from './holdout.ts';
import { type Loading, modelKindOf } from './lookup.ts';
import { openCorpus, READING_KEYS } from './open-corpus.ts';
import { loadModules } from './plugins.ts';

/** Which affect model to use. With no corpus it is the game's bundled one. */
export interface ModelRequest extends CorpusReading, Loading {
  /** A file, the name of a fetched corpus, `demo`, or a loaded corpus. */
  readonly corpus?: string | Corpus;
  /** A kind to fit (`knn` by default), a module that exports one, or a saved model or its JSON file. */
  readonly model?: string | ModelDefinition | SavedModel;
  readonly cluster?: string | number;
  readonly k?: number;
  readonly threshold?: number;
}

const FITTING_KEYS = ['cluster', 'k', 'threshold', ...READING_KEYS] as const;

/** The first of the request's settings that only a model needs, if it has any. */
export function modelSettingIn(request: ModelRequest): string | undefined {
  return (['corpus', 'model', ...FITTING_KEYS] as const).find(
    (key) => request[key] !== undefined && request[key] !== 'all',
  );
}

/** The model that was fitted earlier, or its file, if the request names one. */
function savedIn(request: ModelRequest): SavedModel | string | undefined {
  const { model } = request;
  const isSaved =
    typeof model === 'string' ? /\.json$/i.test(model) : model !== undefined && 'format' in model;
  if (!isSaved) return undefined;
  const idle = modelSettingIn({ ...request, model: undefined });
  if (idle)
    throw new InputError(
      `A saved model is fitted already, so --${idle} does nothing. Remove it, or name a kind of model to fit.`,
    );
  return model as SavedModel | string;
}

export async function savedModelOf(request: ModelRequest): Promise<SavedModel | undefined> {
  const saved = savedIn(request);
  return typeof saved === 'string' ? readSavedModel(saved) : saved;
}

/** The kind of model that will be fitted, if one will. */
export async function modelDefinitionOf(request: ModelRequest): Promise<ModelDefinition | undefined> {
  if (savedIn(request)) return undefined;
  const definition = await modelKindOf((request.model ?? 'knn') as string | ModelDefinition, request);
  return request.corpus === undefined ? undefined : definition;
}

function bundledModelOf(game: Game, request: ModelRequest): DescribedModel {
  const wayOut = 'Name one with --corpus FILE, or try --corpus demo.';
  if (!game.bundledModel)
    throw new InputError(`${game.name} ships no affect model, so it needs a corpus. ${wayOut}`);
  const bundled = game.bundledModel();
  if (request.model !== undefined && request.model !== bundled.info.name) {
    throw new InputError(
      `The model ${typeof request.model === 'string' ? request.model : (request.model as ModelDefinition).name} needs a corpus to be fitted to. ${wayOut}`,
    );
  }
  const idle = modelSettingIn({ ...request, model: undefined });
  if (idle) throw new InputError(`--${idle} needs a corpus: the bundled model is already fitted. ${wayOut}`);
  return bundled;
}

export interface ModelNeeds {
  readonly game: Game;
  /** The features on offer. The model is fitted on those that the corpus has too. */
  readonly features?: readonly string[];
  readonly options: OptionValues;
  readonly notify: Notify;
  /** Fit to this half of the players alone. */
  readonly half?: Half;
}

export async function chooseModel(request: ModelRequest, needs: ModelNeeds): Promise<DescribedModel> {
  const { game, features, notify, half } = needs;
  const saved = await savedModelOf(request);
  if (saved) return restoreModel(saved, (await loadModules(request.load)).models);
  if (request.corpus === undefined) return bundledModelOf(game, request);
  const whole = await openCorpus(request.corpus, { ...request, game, notify });
  const known = matchColumns(features ?? [], [...whole.features, ...(whole.ignored ?? [])]);
  const missing = (features ?? []).filter((_, index) => known[index] < 0);
  if (missing.length > 0 && missing.length !== features?.length) {
    notify(
      `${whole.name} lacks ${missing.length} of the ${features?.length} features of ${game.name}, so the model goes without: ${missing.join(', ')}.`,
    );
  }
  const definition = (await modelDefinitionOf(request)) as ModelDefinition;
  const settings = {
    cluster: request.cluster?.toString(),
    threshold: request.threshold,
    options: request.k === undefined ? needs.options : { ...needs.options, k: request.k },
  };
  const fitAnew = async (): Promise<DescribedModel> => {
    const players = half ? halfOf(whole, settings.cluster ?? 'all', half) : whole;
    const fitted = await fitModel(features ? selectFeatures(players, features) : players, {
      ...settings,
      model: definition,
    });
    const details = {
      ...fitted.info.details,
      // The same bytes, read in another way, are another corpus.
      ...(whole.reading && { reading: JSON.stringify(whole.reading) }),
      ...(half && { holdout: `the ${half.side} half of split ${half.seed}` }),
    };
    return { ...fitted, info: { ...fitted.info, details } };
  };
  return fitOnce(whole, definition, JSON.stringify([features, settings, half]), fitAnew);
}
