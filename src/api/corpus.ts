import { z } from 'zod';
import type { Corpus } from '../affect/corpus/corpus.ts';
import { type CorpusSummary, inspectCorpus as summarise } from '../affect/corpus/inspect.ts';
import { selectCluster } from '../affect/corpus/select.ts';
import { predictWindows, readWindows } from '../affect/corpus/windows-table.ts';
import type { ModelInfo } from '../core/affect-model.ts';
import { type OptionValues, parseOption } from '../core/options.ts';
import {
  chooseModel,
  type ModelRequest,
  modelDefinitionOf,
  type Notify,
  openCorpus,
} from '../experiment/model-choice.ts';
import { shareOptions } from '../experiment/set-options.ts';
import { racetrack } from '../games/racetrack/game.ts';

interface CorpusOptions extends Pick<ModelRequest, 'ignore' | 'cluster'> {
  readonly notify?: Notify;
}

/** Reads a corpus from a file, or by its name. */
export async function loadCorpus(corpus: string | Corpus, options: CorpusOptions = {}): Promise<Corpus> {
  return selectCluster(
    await openCorpus(corpus, { ...options, game: racetrack }),
    String(options.cluster ?? 'all'),
  );
}

/** Counts a corpus's players, windows, features and pairs. */
export async function inspectCorpus(
  corpus: string | Corpus,
  options: CorpusOptions & Pick<ModelRequest, 'threshold'> = {},
): Promise<CorpusSummary> {
  const threshold = parseOption('The threshold', z.number().min(0).optional(), options.threshold);
  return summarise(await loadCorpus(corpus, options), threshold);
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

export async function predict(request: PredictRequest): Promise<PredictResult> {
  const [options] = shareOptions(request.set ?? {}, [modelDefinitionOf(request)]);
  const table = await readWindows(request.windows, request);
  const { model, info } = await chooseModel(request, {
    game: racetrack,
    options,
    notify: request.notify ?? (() => {}),
  });
  return { predictions: predictWindows(table, model), model: info };
}
