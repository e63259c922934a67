import { InputError, quote } from '../../core/errors.ts';
import type { Table } from '../../io/table.ts';
import { columnNamed, findLayout, type Layout, type Roles, refuseTwins, requireColumn } from './columns.ts';
import type { CorpusReading } from './reading.ts';
import { matchColumns } from './select.ts';
import { isSolidRally, SOLID_RALLY_UNUSED } from './solid-rally.ts';
import { holdsValue, missingTest } from './values.ts';

export interface CorpusLayout {
  readonly layout: Layout & { readonly label: number };
  readonly solidRally: boolean;
  /** Columns that were left out. */
  readonly unused: readonly number[];
  /** Those of them that the user did not name, and those of these that are empty. */
  readonly unasked: readonly number[];
  readonly empty: readonly number[];
}

function namedRoles(table: Table, { columns, label }: CorpusReading, ignored: ReadonlySet<number>): Roles {
  const roles = new Map<number, string>();
  for (const [role, name] of Object.entries({ ...columns, label })) {
    if (name === undefined) continue;
    const column = columnNamed(table, name);
    const other = ignored.has(column) ? 'ignored' : roles.has(column) && `the ${roles.get(column)}`;
    if (other)
      throw new InputError(
        `${table.file}: the column ${quote(name)} cannot be both the ${role} and ${other}. Name it only once.`,
      );
    roles.set(column, role);
  }
  return Object.fromEntries([...roles].map(([column, role]) => [role, column]));
}

/** Gives each column of a corpus its job, from the user's settings and the usual names. */
export function corpusLayout(table: Table, reading: CorpusReading): CorpusLayout {
  const { rows, columns } = table;
  const ignored = new Set(reading.ignore?.map((name) => columnNamed(table, name)));
  const named = namedRoles(table, reading, ignored);
  const chosenBy = Object.keys(reading.where ?? {}).map((name) => columnNamed(table, name));
  const isMissing = missingTest(reading.missing);
  const blank = [...columns.keys()].filter((column) => rows.every(({ cells }) => isMissing(cells[column])));

  // One number in a column of remarks makes it a feature, whose other cells are then faults.
  const found = findLayout(table, new Set([...ignored, ...blank]), named);
  const candidates = found.features.filter(
    (column) => !chosenBy.includes(column) && rows.some(({ cells }) => holdsValue(cells[column])),
  );
  const solidRally = isSolidRally(
    findLayout(table, new Set(blank)).features.map((column) => columns[column]),
  );
  const byDefault = solidRally ? matchColumns(SOLID_RALLY_UNUSED, columns) : [];
  const features = candidates.filter((column) => !byDefault.includes(column));
  const label = found.label ?? requireColumn(table, findLayout(table, ignored, named), 'label');
  if (features.length === 0)
    throw new InputError(
      `${table.file} has no feature columns left. Add columns of telemetry, or ignore fewer.`,
    );
  refuseTwins(table, features);

  const layout = { ...found, features, label };
  const used = new Set(Object.values(layout).flat());
  const unused = [...columns.keys()].filter((column) => !used.has(column));
  const unasked = unused.filter((column) => !ignored.has(column) && !chosenBy.includes(column));
  const empty = new Set(blank);
  return { layout, solidRally, unused, unasked, empty: unasked.filter((column) => empty.has(column)) };
}
