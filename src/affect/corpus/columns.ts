import { InputError, quote, unknownName } from '../../core/errors.ts';
import type { TableHead } from '../../io/cells.ts';
import { columnKey, type Table } from '../../io/table.ts';
import { bareKey, matchColumns } from './select.ts';

/** The usual names of the columns that are no features. Of several in one file, the earliest here serves. */
const ROLE_NAMES = {
  player: ['player_id', 'player', 'participant_id', 'participant', 'subject_id', 'subject', 'user_id'],
  session: ['session_id', 'session'],
  time: [
    'time_index',
    'window_index',
    'window',
    'time',
    'timestamp',
    'seconds',
    'time_seconds',
    'time_s',
    'time_ms',
  ],
  cluster: ['cluster', 'cluster_id'],
  label: ['arousal', 'tension', 'valence', 'label'],
};

export const LIKELY_PLAYER_NAMES = ['player_name', 'user', 'pid', 'uid'];
/** These may as well number the rows, or name events. */
export const DOUBTFUL_PLAYER_NAMES = ['id', 'name'];

type Role = keyof typeof ROLE_NAMES;
export type Roles = Readonly<Partial<Record<Role, number>>>;

/** Indices of a table's columns, by what they hold. */
export type Layout = Roles & { readonly features: readonly number[] };

/** AGAIN marks its bookkeeping, its labels and its text in this way. */
const NO_FEATURE_MARK = /^\s*\[(control|output|string)\]/i;

/** What pandas and R call the row numbers that they add on saving. */
const ROW_NUMBERS = /^\s*(unnamed: \d+|\.\.\.\d+)?\s*$/i;

/** The column that a user names. */
export function columnNamed({ file, columns }: TableHead, name: string): number {
  const [column] = matchColumns([name], columns);
  if (column < 0) throw unknownName(`column of ${file}`, name, columns);
  return column;
}

/** A vague name such as `id` stands for the player only if it has few values: it may number the rows. */
function vaguePlayerColumn(
  { columns, rows }: Table,
  isFree: (column: number) => boolean,
): number | undefined {
  return matchColumns([...LIKELY_PLAYER_NAMES, ...DOUBTFUL_PLAYER_NAMES], columns).find(
    (column) =>
      column >= 0 && isFree(column) && new Set(rows.map(({ cells }) => cells[column])).size < rows.length,
  );
}

/** Finds each column's job from its name, passing over the columns in `skipped`. Those in `named` are given. */
export function findLayout(
  table: Table,
  skipped: ReadonlySet<number> = new Set(),
  named: Roles = {},
): Layout {
  const keys = table.columns.map(bareKey);
  const given = new Set(Object.values(named));
  const isFree = (column: number): boolean => !skipped.has(column) && !given.has(column);
  const find = (role: Role): number | undefined =>
    named[role] ??
    ROLE_NAMES[role]
      .map(columnKey)
      .map((wanted) => keys.findIndex((key, index) => key === wanted && isFree(index)))
      .find((index) => index >= 0);
  const player = find('player') ?? vaguePlayerColumn(table, isFree);
  // A second label or clock must not pass for a feature: it would give the answer away.
  const reserved = new Set([...Object.values(ROLE_NAMES).flat(), 'id'].map(columnKey));
  return {
    player,
    session: find('session'),
    time: find('time'),
    cluster: find('cluster'),
    label: find('label') ?? onlyOutput(table, isFree),
    features: table.columns.flatMap((name, index) =>
      !isFree(index) ||
      index === player ||
      reserved.has(keys[index]) ||
      NO_FEATURE_MARK.test(name) ||
      ROW_NUMBERS.test(name)
        ? []
        : [index],
    ),
  };
}

function onlyOutput({ columns }: Table, isFree: (column: number) => boolean): number | undefined {
  const outputs = [...columns.keys()].filter(
    (column) => isFree(column) && /^\[output\]/i.test(columns[column]),
  );
  return outputs.length === 1 ? outputs[0] : undefined;
}

export function requireColumn(table: Table, layout: Layout, role: Role): number {
  const column = layout[role];
  if (column !== undefined) return column;
  const shown = table.columns.slice(0, 4).map(quote).join(', ');
  throw new InputError(
    `${table.file} has no ${role} column in its header row (${shown}${table.columns.length > 4 ? ', ...' : ''}). Name it with ${role === 'label' ? '--label ' : `--columns ${role}=`}COLUMN, or call it one of: ${ROLE_NAMES[role].join(', ')}.`,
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
