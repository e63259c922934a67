import { InputError } from '../../../core/errors.ts';
import { toCsv } from '../../../io/csv.ts';
import { columnKey, numberAt, type Row, type Table } from '../../../io/table.ts';
import { columnNamed, type Layout } from '../columns.ts';
import type { Manifest } from '../manifest.ts';
import { bareKey } from '../select.ts';
import type { Source } from './source.ts';

/** Never a bare number: `beginners` and its like stand for Solid Rally's own clusters 2, 3 and 4. */
export const clusterName = (index: number): string => `c${index + 1}`;

/** The mark keeps an earlier cluster column from being read as the cluster, or as a feature. */
function headerOf({ columns }: Table, { cluster }: Layout): string[] {
  const taken = new Set(columns.map(columnKey));
  const renamed = columns.map((name, column) => {
    if (column !== cluster && bareKey(name) !== 'cluster') return name;
    let free = '[control]previous_cluster';
    for (let copy = 2; taken.has(columnKey(free)); copy++) free = `[control]previous_cluster_${copy}`;
    taken.add(columnKey(free));
    return free;
  });
  return [...renamed, 'Cluster'];
}

/** Numbers as a spreadsheet spells them would change their meaning in a plain CSV file. */
function plainCell(table: Table, row: Row, column: number): string | number {
  const cell = row.cells[column] ?? '';
  if (!/\d/.test(cell) || (table.marks?.comma ? /^-?\d+$/ : /^-?[\d.]+(e[+-]?\d+)?$/i).test(cell))
    return cell;
  try {
    return /^[\d\s.,'’%e+−–-]+$/i.test(cell) ? numberAt(table, row, column) : cell;
  } catch (error) {
    if (error instanceof InputError) return cell;
    throw error;
  }
}

/** The settings under which the new table reads as the old one did. */
export function clusteredManifest({ corpus, table, layout }: Source, file: string): Manifest {
  const { credit, modelLabelled, windowSeconds, reading = {} } = corpus;
  const { ignore = [], where = {}, columns: { cluster, ...columns } = {}, ...rest } = reading;
  const header = headerOf(table, layout);
  const used = Object.values(layout).flat();
  // The rows are already chosen, but the columns that chose them are still no features.
  const unused = [...ignore, ...Object.keys(where)]
    .map((name) => columnNamed(table, name))
    .filter((column) => !used.includes(column));
  return {
    file,
    credit,
    modelLabelled,
    windowSeconds,
    ...rest,
    columns,
    ignore: unused.map((column) => header[column]),
    missing: rest.missing?.map(String),
  };
}

/** Every row and column of the table, and each row's new cluster. */
export function clusteredCsv(
  table: Table,
  layout: Layout,
  clusterOf: (row: Row) => string | undefined,
): string {
  const ids = [layout.player, layout.session];
  return toCsv(
    headerOf(table, layout),
    table.rows.map((row) => [
      ...table.columns.map((_, column) =>
        ids.includes(column) ? row.cells[column] : plainCell(table, row, column),
      ),
      clusterOf(row),
    ]),
  );
}
