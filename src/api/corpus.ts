import { z } from 'zod';
import type { Corpus } from '../affect/corpus/corpus.ts';
import { type FetchedCorpus, type FetchOptions, fetchPinned } from '../affect/corpus/fetch.ts';
import { type CorpusSummary, inspectCorpus as summarise } from '../affect/corpus/inspect.ts';
import { KNOWN_CORPORA } from '../affect/corpus/known.ts';
import type { CorpusReading } from '../affect/corpus/load.ts';
import { matchColumns, selectCluster } from '../affect/corpus/select.ts';
import { predictWindows, readWindows } from '../affect/corpus/windows-table.ts';
import type { ModelInfo } from '../core/affect-model.ts';
import { findByName } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import type { Notify } from '../core/notices.ts';
import { type OptionValues, parseOption } from '../core/options.ts';
import { PLAYTHROUGH_FEATURES } from '../evaluators/manor/playthrough/features.ts';
import { RACE_FEATURES } from '../evaluators/racetrack/features.ts';
import { chooseModel, type ModelRequest, modelDefinitionOf } from '../experiment/model-choice.ts';
import { openCorpus } from '../experiment/open-corpus.ts';
import { shareOptions } from '../experiment/set-options.ts';
import { manor } from '../games/manor/game.ts';
import { racetrack } from '../games/racetrack/game.ts';
import { checkRequest, MODEL_KEYS, READING_KEYS } from './request.ts';

interface CorpusRequest extends CorpusReading, Pick<ModelRequest, 'cluster'> {
  /** A file, the name of a fetched corpus, `demo`, or a loaded corpus. */
  readonly corpus: string | Corpus;
  readonly notify?: Notify;
}

/** Reads a corpus once, for use in many requests. */
export async function loadCorpus(request: CorpusRequest): Promise<Corpus> {
  checkRequest('loadCorpus', request, ['corpus'], [...READING_KEYS, 'cluster']);
  const corpus = await openCorpus(request.corpus, { ...request, game: racetrack });
  return selectCluster(corpus, String(request.cluster ?? 'all'));
}

/** Counts a corpus's players, windows, features and pairs. */
export async function inspectCorpus(
  request: CorpusRequest & Pick<ModelRequest, 'threshold'>,
): Promise<CorpusSummary> {
  checkRequest('inspectCorpus', request, ['corpus'], [...READING_KEYS, 'cluster', 'threshold']);
  const { threshold: given, ...reading } = request;
  const threshold = parseOption('The threshold', z.number().min(0).optional(), given);
  return summarise(await loadCorpus(reading), threshold);
}

/** Downloads a public corpus into the user's cache, after which its name serves in place of a path. */
export async function fetchCorpus(
  request: FetchOptions & { readonly corpus: string },
): Promise<FetchedCorpus> {
  checkRequest('fetchCorpus', request, ['corpus'], ['mirror', 'notify']);
  return fetchPinned(findByName('corpus', request.corpus, KNOWN_CORPORA), request);
}

export interface PredictRequest extends ModelRequest {
  /** A table of windows, with the corpus's column names. */
  readonly windows: string;
  readonly set?: OptionValues;
  readonly notify?: Notify;
}

export interface PredictResult {
  /** For each two consecutive windows of each player, the probability that the feeling rose. */
  readonly predictions: number[];
  readonly model: ModelInfo;
}

/** The built-in game that a table's telemetry is most likely from. Its bundled model or demo corpus then serves. */
function gameWithColumns(columns: readonly string[]): Game {
  const found = (features: readonly string[]): number =>
    matchColumns(features, columns).filter((column) => column >= 0).length;
  return found(PLAYTHROUGH_FEATURES) > found(RACE_FEATURES) ? manor : racetrack;
}

export async function predict(request: PredictRequest): Promise<PredictResult> {
  checkRequest('predict', request, ['windows'], [...MODEL_KEYS, 'cluster']);
  // With no corpus, `columns` names those of the windows alone.
  const forModel = request.corpus === undefined ? { ...request, columns: undefined } : request;
  const [options] = shareOptions(request.set ?? {}, [await modelDefinitionOf(forModel)]);
  const table = await readWindows(request.windows, request);
  const { model, info } = await chooseModel(forModel, {
    game: gameWithColumns(table.columns),
    options,
    notify: request.notify ?? (() => {}),
  });
  return { predictions: predictWindows(table, model), model: info };
}
