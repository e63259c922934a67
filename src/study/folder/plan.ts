import { InputError } from '../../core/errors.ts';
import { isMissing, type Row, rowName, type Table } from '../../io/table.ts';
import type { Omission } from '../session.ts';
import { isUnixMilliseconds, type Play, READ_AS_MILLISECONDS } from './clock.ts';
import { columnOf, neededColumn, optionalNumber, timesOf } from './columns.ts';

const LONGEST_HOURS = 6;
const MOST_SESSIONS = 10_000;

export type FileKind = 'eda' | 'events' | 'annotation';

/** A row of sessions.csv. */
export interface PlannedSession extends Play {
  readonly participant: string;
  readonly level: string;
  readonly condition: string;
  readonly order: number;
  /** File names given in the row, or ''. */
  readonly files: Record<FileKind, string>;
}

/** The sessions that a table lists. A faulty row is added to `omissions`. */
export function planOf(
  table: Table,
  omissions: Omission[],
): { sessions: PlannedSession[]; simulated: boolean } {
  if (table.rows.length > MOST_SESSIONS)
    throw new InputError(`${table.file} has over the limit of ${MOST_SESSIONS} sessions. Split the study.`);
  const who = neededColumn(table, 'participant');
  const clocks = [neededColumn(table, 'start'), neededColumn(table, 'end')].map((at) => timesOf(table, at));
  const text = (row: Row, column: Parameters<typeof columnOf>[1]): string =>
    row.cells[columnOf(table, column)]?.trim() ?? '';
  const counts = new Map<string, number>();
  const taken = new Set<string>();

  const sessionAt = (row: Row, participant: string): PlannedSession => {
    const fault = (cause: string): InputError =>
      new InputError(`${table.file}, ${rowName(table, row)}: ${cause}`);
    if (participant === '') throw fault('the participant is missing. Give an id.');
    counts.set(participant, (counts.get(participant) ?? 0) + 1);
    const order = optionalNumber(table, row, columnOf(table, 'order')) ?? counts.get(participant) ?? 1;
    const [from, to] = clocks.map((clock) => clock(row));
    if (isUnixMilliseconds(from) !== isUnixMilliseconds(to))
      throw fault('seconds are mixed with milliseconds. Give start and end in one unit.');
    const perSecond = isUnixMilliseconds(from) ? 1000 : 1;
    const seconds = (to - from) / perSecond;
    if (seconds <= 0) throw fault('the play does not end after it starts. Correct start or end.');
    if (seconds > LONGEST_HOURS * 3600)
      throw fault(
        `the play lasts over ${LONGEST_HOURS} hours. If these are milliseconds, name the columns start_ms and end_ms.`,
      );
    if (taken.has(`${order} ${participant}`))
      throw fault(`this participant has order ${order} twice. Change one.`);
    taken.add(`${order} ${participant}`);
    if (perSecond > 1)
      omissions.push({
        participant,
        part: `sessions.csv, ${rowName(table, row)}`,
        reason: READ_AS_MILLISECONDS,
      });
    return {
      participant,
      level: text(row, 'level') || 'level',
      condition: text(row, 'condition') || 'all',
      order,
      start: from / perSecond,
      seconds,
      files: { eda: text(row, 'eda'), events: text(row, 'events'), annotation: text(row, 'annotation') },
    };
  };

  let simulated = false;
  const sessions = table.rows.flatMap((row) => {
    const participant = row.cells[who]?.trim() ?? '';
    const mark = text(row, 'simulated');
    simulated ||= /^simulated/i.test(participant) || !(isMissing(mark) || /^(?:0|no?|f|false)$/i.test(mark));
    try {
      return [sessionAt(row, participant)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      omissions.push({ participant, part: 'sessions.csv', reason: error.message });
      return [];
    }
  });
  return { sessions, simulated };
}
