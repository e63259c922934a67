import { basename } from 'node:path';
import { InputError, quote, unknownName } from '../../core/errors.ts';
import { isMissing, isNumeric, numberAt, type Row, readTable, type Table } from '../../io/table.ts';
import { fetchedFile } from './cache.ts';
import { findLayout, type Layout, refuseTwins, requireColumn } from './columns.ts';
import type { Corpus } from './corpus.ts';
import { KNOWN_CORPORA } from './known.ts';
import { matchColumns } from './select.ts';
import { isSolidRally, SOLID_RALLY_CLUSTERS, SOLID_RALLY_UNUSED } from './solid-rally.ts';
import { cellError, splitAtGaps, type Timeline, timelinesOf } from './timeline.ts';

export interface LoadOptions {
  /** Columns to leave out, besides those left out by default. */
  readonly ignore?: readonly string[];
  readonly notify?: (notice: string) => void;
}

function columnsToIgnore(table: Table, names: readonly string[]): number[] {
  const columns = matchColumns(names, table.columns);
  const unknown = columns.indexOf(-1);
  if (unknown >= 0) throw unknownName(`column of ${table.file}`, names[unknown], table.columns);
  return columns;
}

/** Remarks and the like. One number in the column makes it a feature, whose other cells are then faults. */
function holdsOnlyText({ rows }: Table, column: number): boolean {
  return (
    !rows.some(({ cells }) => isNumeric(cells[column] ?? '')) &&
    rows.some(({ cells }) => !isMissing(cells[column]))
  );
}

function clusterAt(row: Row, column: number): string | undefined {
  const cell = row.cells[column] ?? '';
  // pandas saves cluster 3 as 3.0, and a spreadsheet may turn that into 3,0.
  return isMissing(cell) ? undefined : cell.trim().replace(/^([-+]?\d+)[.,]0+$/, '$1');
}

function clusterOf(table: Table, { rows }: Timeline, column: number | undefined): { cluster?: string } {
  if (column === undefined) return {};
  const cluster = clusterAt(rows[0], column);
  const other = rows.find((row) => clusterAt(row, column) !== cluster);
  if (other)
    throw cellError(
      table,
      other,
      column,
      `${quote(other.cells[column])} differs from ${quote(rows[0].cells[column])} in ${table.rowUnit ?? 'line'} ${rows[0].line}. Give each player one cluster, or ignore this column.`,
    );
  return cluster === undefined ? {} : { cluster };
}

function unusedColumns(table: Table, { features, ...roles }: Layout): number[] {
  const used = new Set([...features, ...Object.values(roles)]);
  return [...table.columns.keys()].filter((column) => !used.has(column));
}

/** Reads a table of annotated windows from a path, or from the cache by a name such as `again-solid`. */
export async function loadCorpus(fileOrName: string, options: LoadOptions = {}): Promise<Corpus> {
  const { ignore = [], notify } = options;
  const named = KNOWN_CORPORA.find(({ name }) => name === fileOrName.trim().toLowerCase());
  const table = await readTable(named ? await fetchedFile(named) : fileOrName);
  const known = KNOWN_CORPORA.find(({ hash }) => hash === table.hash);
  const namesOf = (columns: readonly number[]): string[] => columns.map((column) => table.columns[column]);

  const candidates = findLayout(table).features;
  const text = candidates.filter((column) => holdsOnlyText(table, column));
  const solidRally = isSolidRally(namesOf(candidates));
  const asked = new Set(columnsToIgnore(table, ignore));
  const byDefault = solidRally ? matchColumns(SOLID_RALLY_UNUSED, table.columns) : [];
  const layout = findLayout(table, new Set([...asked, ...byDefault, ...text]));
  requireColumn(table, layout, 'player');
  const label = requireColumn(table, layout, 'label');
  if (layout.features.length === 0)
    throw new InputError(
      `${table.file} has no feature columns left. Add columns of telemetry, or ignore fewer.`,
    );
  refuseTwins(table, layout.features);

  const timelines = timelinesOf(table, layout, notify);
  const runs = splitAtGaps(timelines);
  const sessions = runs.map((run) => ({
    player: run.player,
    ...clusterOf(table, run, layout.cluster),
    windows: run.rows.map((row) => layout.features.map((column) => numberAt(table, row, column))),
    labels: run.rows.map((row) => numberAt(table, row, label)),
  }));

  const unused = unusedColumns(table, layout);
  const unasked = namesOf(unused.filter((column) => !asked.has(column)));
  if (!known && unasked.length > 0)
    notify?.(
      `${table.file}: the label is ${quote(table.columns[label])}. Not used: ${unasked.map(quote).join(', ')}.`,
    );
  if (runs.length > timelines.length)
    notify?.(
      `${table.file}: windows are not paired across gaps in time (${runs.length - timelines.length} found).`,
    );
  return {
    name: named?.name ?? basename(fileOrName),
    hash: table.hash,
    features: namesOf(layout.features),
    sessions,
    modelLabelled: false,
    ignored: namesOf(unused),
    ...(known && { credit: known.credit }),
    ...(solidRally && { clusterNames: SOLID_RALLY_CLUSTERS }),
  };
}
