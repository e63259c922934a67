import type { Corpus } from '../affect/corpus/corpus.ts';
import { CORPUS_READING, type CorpusReading, loadCorpus } from '../affect/corpus/load.ts';
import { matchColumns, selectFeatures } from '../affect/corpus/select.ts';
import { findByName, InputError, unknownName } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import type { Notify } from '../core/notices.ts';
import { GAMES } from '../games/index.ts';
import { DEMO, demoCorpus } from './demo-corpus.ts';

export const READING_KEYS = Object.keys(CORPUS_READING) as (keyof CorpusReading)[];

/** For a request whose corpus has been read already. */
export const NO_READING: CorpusReading = Object.fromEntries(READING_KEYS.map((key) => [key, undefined]));

function withoutFeatures(corpus: Corpus, ignore: readonly string[]): Corpus {
  const columns = matchColumns(ignore, corpus.features);
  if (columns.includes(-1))
    throw unknownName('column to ignore', ignore[columns.indexOf(-1)], corpus.features);
  if (columns.length === 0) return corpus;
  const kept = selectFeatures(
    corpus,
    corpus.features.filter((_, column) => !columns.includes(column)),
  );
  return {
    ...kept,
    ignored: [...(corpus.ignored ?? []), ...columns.map((column) => corpus.features[column])],
  };
}

/** `game` is the one whose simulated play makes the `demo` corpus. */
export async function openCorpus(
  corpus: string | Corpus,
  request: CorpusReading & { game: Game; notify?: Notify },
): Promise<Corpus> {
  const { game, ignore = [], notify } = request;
  if (typeof corpus === 'string' && corpus !== DEMO && !corpus.startsWith(`${DEMO}:`)) {
    return loadCorpus(corpus, {
      ...Object.fromEntries(READING_KEYS.map((key) => [key, request[key]])),
      notify,
    });
  }
  const idle = READING_KEYS.find((key) => key !== 'ignore' && request[key] !== undefined);
  if (idle) throw new InputError(`--${idle} says how to read a file, and this corpus is none. Remove it.`);
  if (typeof corpus !== 'string') return withoutFeatures(corpus, ignore);
  const source = corpus === DEMO ? game : findByName('game', corpus.slice(DEMO.length + 1), GAMES);
  return withoutFeatures(await demoCorpus(source), ignore);
}
