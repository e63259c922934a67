import { InputError, quote } from '../../core/errors.ts';
import { placeOf, type Row, rowName, type Table } from '../../io/table.ts';
import type { Layout } from './columns.ts';
import { timeAt } from './values.ts';

/** The rows of one play session, in time order. */
export interface Timeline {
  readonly player: string;
  readonly rows: readonly Row[];
  /** One for each row, where the table has a time column. */
  readonly times?: readonly number[];
}

/** A step this many times the usual one means that a window is missing. Clocks may jitter below it. */
const GAP_RATIO = 1.5;

const TOTALS = /^(?:(?:grand )?totals?|sum|mean|average):?$/i;
const UNNAMED_PLAYER = 'unnamed';

export function cellError(table: Table, row: Row, column: number, problem: string): InputError {
  return new InputError(`${placeOf(table, row, column)}: ${problem}`);
}

function idAt(table: Table, row: Row, column: number | undefined): string {
  if (column === undefined) return '';
  const id = (row.cells[column] ?? '').trim().normalize('NFKC');
  if (id === '') throw cellError(table, row, column, 'the cell is empty. Fill it in on every row.');
  return id;
}

function sortByTime(table: Table, { player, rows }: Timeline, column: number): Timeline {
  const timed = rows
    .map((row) => ({ row, time: timeAt(table, row, column) }))
    .sort((first, second) => first.time - second.time);
  const repeat = timed.findIndex(({ time }, index) => index > 0 && time === timed[index - 1].time);
  if (repeat >= 0)
    throw cellError(
      table,
      timed[repeat].row,
      column,
      `the ${rowName(table, timed[repeat - 1].row)} has the same ${player === UNNAMED_PLAYER ? 'time, and there is no player column' : 'player and time'}. Remove one, or tell them apart with a player_id or session_id column (--columns player=COLUMN names another).`,
    );
  return { player, rows: timed.map(({ row }) => row), times: timed.map(({ time }) => time) };
}

/** A spreadsheet's closing row of sums is no window: its label would even set off scaling. */
export function withoutTotals(table: Table, notify?: (notice: string) => void): Table {
  const last = table.rows.at(-1);
  const word = last?.cells.find((cell) => cell !== '') ?? '';
  const column = last?.cells.indexOf(word) ?? 0;
  if (!last || !TOTALS.test(word) || table.rows.at(-2)?.cells[column] === word) return table;
  notify?.(`${placeOf(table, last, column)}: this row is taken for a summary, and left out.`);
  return { ...table, rows: table.rows.slice(0, -1) };
}

/** Groups rows by player and session, in order of first appearance. With no time column, row order is time. */
export function timelinesOf(table: Table, layout: Layout, notify?: (notice: string) => void): Timeline[] {
  if (table.rows.length === 0)
    throw new InputError(`${table.file} has a header and no rows. Add one row for each time window.`);
  const groups = new Map<string, { player: string; rows: Row[] }>();
  for (const row of table.rows) {
    const player = idAt(table, row, layout.player ?? layout.session) || UNNAMED_PLAYER;
    const key = JSON.stringify([player, idAt(table, row, layout.session)]);
    const group = groups.get(key) ?? { player, rows: [] };
    group.rows.push(row);
    groups.set(key, group);
  }
  const lone = [...groups.values()].filter(({ rows }) => rows.length === 1);
  if (lone.length > 0 && layout.player !== undefined)
    notify?.(
      `${placeOf(table, lone[0].rows[0], layout.player)}: ${quote(lone[0].player)} has a session of one window, which gives no pair (${lone.length} found). Check the id's spelling.`,
    );
  const { time } = layout;
  return [...groups.values()].map((group) => (time === undefined ? group : sortByTime(table, group, time)));
}

/** The median time from one row to the next; undefined without times. */
export function usualStep(timelines: readonly Timeline[]): number | undefined {
  const steps = Float64Array.from(
    timelines.flatMap(({ times = [] }) => times.slice(1).map((time, index) => time - times[index])),
  ).sort();
  return steps[(steps.length - 1) >> 1];
}

/** Cuts a timeline where windows are missing. `step` is the usual one of the whole table. */
export function splitAtGaps(timeline: Timeline, step: number | undefined): Timeline[] {
  const { player, rows, times } = timeline;
  if (!times || step === undefined) return [timeline];
  const starts = [...times.keys()].filter(
    (index) => index === 0 || times[index] - times[index - 1] > GAP_RATIO * step,
  );
  return starts.map((start, run) => ({
    player,
    rows: rows.slice(start, starts[run + 1]),
    times: times.slice(start, starts[run + 1]),
  }));
}
