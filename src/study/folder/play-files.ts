import { InputError } from '../../core/errors.ts';
import { isMissing, numberAt, type Row, readTable, type Table } from '../../io/table.ts';
import { evenSignal } from '../read-signal.ts';
import type { Intention, StudySession } from '../session.ts';
import type { Signal } from '../signal.ts';
import { type Omit, scaledAnnotation } from './checks.ts';
import { type Play, playTimes } from './clock.ts';
import { columnOf, neededColumn, optionalNumber, timesOf } from './columns.ts';

const POSITIONS_A_SECOND = 2;
const ANNOTATION_RATE = 4;

type Happenings = Pick<StudySession, 'events' | 'intended' | 'positions'>;

/** The rows in time order, with their seconds of play. */
function timedRows(table: Table, rows: Row[], play: Play, omit: Omit): { row: Row; time: number }[] {
  return playTimes(rows.map(timesOf(table, neededColumn(table, 'time'))), play, omit)
    .map((time, at) => ({ row: rows[at], time }))
    .sort((a, b) => a.time - b.time);
}

/** A row may hold an event, a room with its intended value, a position, or several of them. */
export async function readEvents(file: string, play: Play, omit: Omit): Promise<Happenings> {
  const table = await readTable(file, { notify: omit });
  const [room, meant, x, y] = (['room', 'intended', 'x', 'y'] as const).map((name) => columnOf(table, name));
  const event = meant < 0 && x < 0 ? neededColumn(table, 'event') : columnOf(table, 'event');
  const all = timedRows(table, table.rows, play, omit);
  const rows = all.filter(({ time }) => time >= 0 && time <= play.seconds);
  if (all.length === 0) omit('The events are missing: the file has no rows.');
  if (rows.length < all.length)
    omit(`${all.length - rows.length} of its rows lie outside the play, and are left out.`);

  const events: { time: number; event: string }[] = [];
  const intended: Intention[] = [];
  const track: { time: number; x: number; y: number }[] = [];
  for (const { row, time } of rows) {
    const value = optionalNumber(table, row, meant);
    const place = row.cells[room]?.trim() || undefined;
    const last = intended.at(-1);
    const changes = value !== undefined && (value !== last?.value || place !== last?.place);
    if (changes) intended.push({ time, value, place });
    if (!isMissing(row.cells[event])) events.push({ time, event: row.cells[event].trim() });
    else if (changes && event < 0) events.push({ time, event: 'room' });
    const [atX, atY] = [optionalNumber(table, row, x), optionalNumber(table, row, y)];
    if (atX !== undefined && atY !== undefined) track.push({ time, x: atX, y: atY });
  }
  const positions: { x: number; y: number }[] = [];
  for (let at = 0, time = track[0]?.time; time <= play.seconds; time += 1 / POSITIONS_A_SECOND) {
    while (track[at + 1]?.time <= time) at++;
    positions.push({ x: track[at].x, y: track[at].y });
  }
  return { events, intended, positions };
}

/** Each value holds until the next, since annotation tools often log only changes. */
export async function readAnnotation(file: string, play: Play, omit: Omit): Promise<Signal | undefined> {
  const table = await readTable(file, { notify: omit });
  const time = neededColumn(table, 'time');
  const value = table.columns.length === 2 ? 1 - time : neededColumn(table, 'value');
  const filled = table.rows.filter(({ cells }) => !isMissing(cells[value]));
  if (filled.length === 0) throw new InputError('The annotation is missing: the file has no values.');
  const all = timedRows(table, filled, play, omit).map(({ row, time }): [number, number] => [
    time,
    numberAt(table, row, value),
  ]);
  // The samples just outside the play give the values at its two ends.
  const samples = all
    .filter((_, at) => !(all[at + 1]?.[0] <= 0 || all[at - 1]?.[0] >= play.seconds))
    .map(([when, felt]): [number, number] => [Math.min(Math.max(0, when), play.seconds), felt]);
  if (samples.length < 2) throw new InputError('The annotation is flat: it has one value during the play.');
  return scaledAnnotation(evenSignal(samples, { rate: ANNOTATION_RATE, hold: true }), play.seconds, omit);
}
