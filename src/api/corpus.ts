import { z } from 'zod';
import type { Corpus } from '../affect/corpus/corpus.ts';
import { type CorpusSummary, inspectCorpus as summarise } from '../affect/corpus/inspect.ts';
import type { CorpusReading } from '../affect/corpus/load.ts';
import { matchColumns, selectCluster } from '../affect/corpus/select.ts';
import { predictWindows, readWindows } from '../affect/corpus/windows-table.ts';
import type { ModelInfo } from '../core/affect-model.ts';
import type { Game } from '../core/game.ts';
import { type OptionValues, parseOption } from '../core/options.ts';
import { PLAYTHROUGH_FEATURES } from '../evaluators/manor/playthrough/features.ts';
import { RACE_FEATURES } from '../evaluators/racetrack/features.ts';
import {
  chooseModel,
  type ModelRequest,
  modelDefinitionOf,
  type Notify,
  openCorpus,
} from '../experiment/model-choice.ts';
import { shareOptions } from '../experiment/set-options.ts';
import { manor } from '../games/manor/game.ts';
import { racetrack } from '../games/racetrack/game.ts';

interface CorpusOptions extends CorpusReading, Pick<ModelRequest, 'cluster'> {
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

/** The built-in game that a table's telemetry is most likely from. Its bundled model or demo corpus then serves. */
function gameWithColumns(columns: readonly string[]): Game {
  const found = (features: readonly string[]): number =>
    matchColumns(features, columns).filter((column) => column >= 0).length;
  return found(PLAYTHROUGH_FEATURES) > found(RACE_FEATURES) ? manor : racetrack;
}

export async function predict(request: PredictRequest): Promise<PredictResult> {
  const [options] = shareOptions(request.set ?? {}, [await modelDefinitionOf(request)]);
  const table = await readWindows(request.windows, request);
  const { model, info } = await chooseModel(request, {
    game: gameWithColumns(table.columns),
    options,
    notify: request.notify ?? (() => {}),
  });
  return { predictions: predictWindows(table, model), model: info };
}
