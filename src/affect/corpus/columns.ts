import { InputError, quote } from '../../core/errors.ts';
import { columnKey, type Table } from '../../io/table.ts';
import { matchColumns } from './select.ts';

/** The usual names of the columns that are no features. Of several in one file, the earliest here serves. */
const ROLE_NAMES = {
  player: ['player_id', 'player', 'participant_id', 'participant', 'subject_id', 'subject', 'user_id'],
  session: ['session_id', 'session'],
  time: ['time_index', 'window_index', 'window', 'time', 'timestamp', 'seconds'],
  cluster: ['cluster', 'cluster_id'],
  label: ['arousal', 'tension', 'valence', 'label'],
};

type Role = keyof typeof ROLE_NAMES;

/** Indices of a table's columns, by what they hold. */
export type Layout = Readonly<Partial<Record<Role, number>>> & { readonly features: readonly number[] };

/** AGAIN marks its bookkeeping and its labels in this way. */
const NO_FEATURE_MARK = /^\s*\[(control|output)\]/i;

/** What pandas and R call the row numbers that they add on saving. */
const ROW_NUMBERS = /^\s*(unnamed: \d+|\.\.\.\d+)?\s*$/i;

/** Finds each column's job from its name, passing over the columns in `skipped`. */
export function findLayout(table: Table, skipped: ReadonlySet<number> = new Set()): Layout {
  const keys = table.columns.map((name) => columnKey(name.replace(NO_FEATURE_MARK, '')));
  const find = (role: Role): number | undefined =>
    ROLE_NAMES[role]
      .map(columnKey)
      .map((wanted) => keys.findIndex((key, index) => key === wanted && !skipped.has(index)))
      .find((index) => index >= 0);
  // A second label or clock must not pass for a feature: it would give the answer away.
  const reserved = new Set(Object.values(ROLE_NAMES).flat().map(columnKey));
  return {
    player: find('player'),
    session: find('session'),
    time: find('time'),
    cluster: find('cluster'),
    label: find('label'),
    features: table.columns.flatMap((name, index) =>
      skipped.has(index) || reserved.has(keys[index]) || NO_FEATURE_MARK.test(name) || ROW_NUMBERS.test(name)
        ? []
        : [index],
    ),
  };
}

export function requireColumn(table: Table, layout: Layout, role: Role): number {
  const column = layout[role];
  if (column !== undefined) return column;
  const shown = table.columns.slice(0, 4).map(quote).join(', ');
  throw new InputError(
    `${table.file} has no ${role} column in its header row (${shown}${table.columns.length > 4 ? ', ...' : ''}). Add one, and do not ignore it. Its name can be: ${ROLE_NAMES[role].join(', ')}.`,
  );
}

/** Features are matched by name, so two that read alike could be mistaken for each other. */
export function refuseTwins(table: Table, used: readonly number[]): void {
  const names = used.map((column) => table.columns[column]);
  matchColumns(table.columns, names).forEach((match, column) => {
    if (match >= 0 && used[match] !== column)
      throw new InputError(
        `${table.file}: the columns ${quote(names[match])} and ${quote(table.columns[column])} have the same name. Rename or remove one.`,
      );
  });
}
