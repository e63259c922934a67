import type { Table } from '../../../io/table.ts';
import { fetchedFile } from '../cache.ts';
import type { Corpus } from '../corpus.ts';
import { KNOWN_CORPORA } from '../known.ts';
import { type CorpusLayout, corpusLayout } from '../layout.ts';
import { type LoadOptions, loadCorpus } from '../load.ts';
import { readManifest } from '../manifest.ts';
import { readChosenRows } from '../rows.ts';
import { type Timeline, timelinesOf, withoutTotals } from '../timeline.ts';

export interface Source {
  readonly corpus: Corpus;
  readonly table: Table;
  readonly layout: CorpusLayout['layout'];
  readonly timelines: readonly Timeline[];
}

/** A corpus with the table behind it, which alone has the score and the sessions uncut by gaps. */
export async function readSource(fileOrName: string, options: LoadOptions): Promise<Source> {
  const corpus = await loadCorpus(fileOrName, options);
  const { reading = {} } = corpus;
  const named = KNOWN_CORPORA.find(({ name }) => name === fileOrName.trim().toLowerCase());
  const file = named ? await fetchedFile(named) : ((await readManifest(fileOrName))?.file ?? fileOrName);
  // The first reading has given the notices.
  const table = withoutTotals(await readChosenRows(file, reading, () => {}));
  const { layout } = corpusLayout(table, reading);
  return { corpus, table, layout, timelines: timelinesOf(table, layout) };
}
