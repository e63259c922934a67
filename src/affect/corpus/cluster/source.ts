import { readTable, type Table } from '../../../io/table.ts';
import { fetchedFile } from '../cache.ts';
import { findLayout, type Layout, requireColumn } from '../columns.ts';
import type { Corpus } from '../corpus.ts';
import { KNOWN_CORPORA } from '../known.ts';
import { type LoadOptions, loadCorpus } from '../load.ts';
import { matchColumns } from '../select.ts';
import { type Timeline, timelinesOf } from '../timeline.ts';

interface Source {
  readonly corpus: Corpus;
  readonly table: Table;
  readonly layout: Layout;
  readonly label: number;
  readonly timelines: readonly Timeline[];
}

/** A corpus with the table behind it, which alone has the score and the sessions uncut by gaps. */
export async function readSource(fileOrName: string, options: LoadOptions): Promise<Source> {
  const corpus = await loadCorpus(fileOrName, options);
  const named = KNOWN_CORPORA.find(({ name }) => name === fileOrName.trim().toLowerCase());
  const table = await readTable(named ? await fetchedFile(named) : fileOrName);
  const layout = findLayout(table, new Set(matchColumns(corpus.ignored ?? [], table.columns)));
  const label = requireColumn(table, layout, 'label');
  return { corpus, table, layout, label, timelines: timelinesOf(table, layout) };
}
