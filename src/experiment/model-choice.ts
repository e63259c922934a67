import type { Corpus } from '../affect/corpus/corpus.ts';
import { loadCorpus } from '../affect/corpus/load.ts';
import { matchColumns, selectFeatures } from '../affect/corpus/select.ts';
import type { ModelDefinition } from '../affect/models/definition.ts';
import { fitModel, MODELS } from '../affect/models/fit.ts';
import type { DescribedModel } from '../core/affect-model.ts';
import { findByName, InputError, unknownName } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import type { OptionValues } from '../core/options.ts';
import { GAMES } from '../games/index.ts';
import { DEMO, demoCorpus } from './demo-corpus.ts';
import { fitOnce } from './fitted-models.ts';

export type Notify = (notice: string) => void;

/** Which affect model to use. With no corpus it is the game's bundled one. */
export interface ModelRequest {
  /** A file, the name of a fetched corpus, `demo`, or a loaded corpus. */
  readonly corpus?: string | Corpus;
  /** `knn` by default. */
  readonly model?: string | ModelDefinition;
  readonly cluster?: string | number;
  readonly k?: number;
  readonly threshold?: number;
  /** Columns of the corpus that are no features. */
  readonly ignore?: readonly string[];
}

const FITTING_KEYS = ['cluster', 'k', 'threshold', 'ignore'] as const;

/** The first of the request's settings that only a model needs, if it has any. */
export function modelSettingIn(request: ModelRequest): string | undefined {
  return (['corpus', 'model', ...FITTING_KEYS] as const).find(
    (key) => request[key] !== undefined && request[key] !== 'all',
  );
}

function withoutFeatures(corpus: Corpus, ignore: readonly string[]): Corpus {
  const columns = matchColumns(ignore, corpus.features);
  if (columns.includes(-1))
    throw unknownName('column to ignore', ignore[columns.indexOf(-1)], corpus.features);
  if (columns.length === 0) return corpus;
  return selectFeatures(
    corpus,
    corpus.features.filter((_, column) => !columns.includes(column)),
  );
}

/** `game` is the one whose simulated play makes the `demo` corpus. */
export async function openCorpus(
  corpus: string | Corpus,
  { game, ignore = [], notify }: { game: Game; ignore?: readonly string[]; notify?: Notify },
): Promise<Corpus> {
  if (corpus === DEMO) return withoutFeatures(await demoCorpus(game), ignore);
  if (typeof corpus === 'string' && corpus.startsWith(`${DEMO}:`)) {
    return openCorpus(DEMO, { game: findByName('game', corpus.slice(DEMO.length + 1), GAMES), ignore });
  }
  return typeof corpus === 'string'
    ? loadCorpus(corpus, { ignore, notify })
    : withoutFeatures(corpus, ignore);
}

/** The kind of model that will be fitted, if one will. */
export function modelDefinitionOf({ corpus, model = 'knn' }: ModelRequest): ModelDefinition | undefined {
  const definition = typeof model === 'string' ? findByName('model', model, MODELS) : model;
  return corpus === undefined ? undefined : definition;
}

function bundledModelOf(game: Game, request: ModelRequest): DescribedModel {
  const wayOut = 'Name one with --corpus FILE, or try --corpus demo.';
  if (!game.bundledModel)
    throw new InputError(`${game.name} ships no affect model, so it needs a corpus. ${wayOut}`);
  const bundled = game.bundledModel();
  if (request.model !== undefined && request.model !== bundled.info.name) {
    throw new InputError(
      `The model ${typeof request.model === 'string' ? request.model : request.model.name} needs a corpus to be fitted to. ${wayOut}`,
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
}

export async function chooseModel(request: ModelRequest, needs: ModelNeeds): Promise<DescribedModel> {
  const { game, features, notify } = needs;
  if (request.corpus === undefined) return bundledModelOf(game, request);
  const whole = await openCorpus(request.corpus, { game, ignore: request.ignore, notify });
  const known = matchColumns(features ?? [], [...whole.features, ...(request.ignore ?? [])]);
  const missing = (features ?? []).filter((_, index) => known[index] < 0);
  if (missing.length > 0 && missing.length !== features?.length) {
    notify(
      `${whole.name} lacks ${missing.length} of the ${features?.length} features of ${game.name}, so the model goes without: ${missing.join(', ')}.`,
    );
  }
  const definition = modelDefinitionOf(request) as ModelDefinition;
  const settings = {
    cluster: request.cluster?.toString(),
    threshold: request.threshold,
    options: request.k === undefined ? needs.options : { ...needs.options, k: request.k },
  };
  const fit = (): Promise<DescribedModel> =>
    fitModel(features ? selectFeatures(whole, features) : whole, { ...settings, model: definition });
  return fitOnce(whole, definition, JSON.stringify([features, settings]), fit);
}
