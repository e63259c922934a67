import { InputError, quote, unknownName } from '../../../core/errors.ts';
import type { TableHead } from '../../../io/cells.ts';
import { columnKey } from '../../../io/table.ts';
import { findLayout, type Layout, LIKELY_PLAYER_NAMES } from '../columns.ts';

export const withoutMark = (name: string): string => name.replace(/^\s*\[\w+\]\s*/, '');

/** The column with the earliest of these names, with or without a mark such as `[control]`. */
export function findColumn({ columns }: TableHead, names: readonly string[]): number | undefined {
  const keys = columns.map((name) => columnKey(withoutMark(name)));
  return names.map((name) => keys.indexOf(columnKey(name))).find((column) => column >= 0);
}

/** The column that the user named, if they named one. */
export function namedColumn(table: TableHead, name: string | undefined): number | undefined {
  if (name === undefined) return undefined;
  const exact = table.columns.map(columnKey).indexOf(columnKey(name));
  const column = exact >= 0 ? exact : findColumn(table, [name]);
  if (column === undefined) throw unknownName(`column of ${table.file}`, name, table.columns);
  return column;
}

/** The columns as the corpus reader would see them, going by the header alone. */
export function usualLayout(table: TableHead): Layout {
  const named = findLayout({ ...table, rows: [], hash: '' });
  return { ...named, player: named.player ?? findColumn(table, LIKELY_PLAYER_NAMES) };
}

export function someOf(names: Iterable<string>): string {
  const distinct = [...new Set(names)];
  return distinct.slice(0, 8).map(quote).join(', ') + (distinct.length > 8 ? ', ...' : '');
}

export function lacksColumn({ file, columns }: TableHead, what: string, advice: string): InputError {
  return new InputError(`${file} has no ${what} column in its header row (${someOf(columns)}). ${advice}`);
}

/** Ids match in any letter case or Unicode form, and pandas may have saved 7 as 7.0. */
export const idKey = (id: string): string =>
  id
    .normalize()
    .toLowerCase()
    .replace(/^(\d+)[.,]0$/, '$1');

/** A cell is a slice that keeps its whole block of the file in memory. This copy does not. */
export const detached = (cell: string): string => Buffer.from(cell).toString();
