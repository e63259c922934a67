import { stat } from 'node:fs/promises';
import { parse } from 'node:path';
import { InputError, quote } from '../core/errors.ts';
import type { Target } from '../core/target.ts';
import type { TraceKind } from '../core/trace.ts';
import { checkStamp } from '../io/json.ts';
import { MEGABYTE } from '../io/limits.ts';
import {
  columnKey,
  isMissing,
  isNumeric,
  numberAt,
  placeOf,
  type Row,
  readTable,
  type Table,
} from '../io/table.ts';
import { isNumberList, parseNumberList } from './numbers.ts';
import { readSavedFrame } from './saved-frame.ts';
import { evenValues } from './timed.ts';
import { checkTarget, checkValue } from './validate.ts';

const MAX_BYTES = 32 * MEGABYTE;
const TIME_NAME =
  /^(?:t|x|s|ms|(?:video)?time.*|sec(?:ond)?s?|min(?:ute)?s?|steps?|index|window|room|frame|position|progress)$/;
const VALUE_NAME = /^(?:y|values?|levels?|target|arousal|tension|intensity)$/;
const CLOCK = /^\d+(?::[0-5]\d){1,2}(?:[.,]\d+)?$/;

/** A target from a table. A stored target keeps the kind that it states. */
export async function readTargetFile(file: string, defaultKind: TraceKind): Promise<Target> {
  try {
    return await readTargetTable(file, defaultKind);
  } catch (error) {
    // A saved frame has lists of two lengths, so it is no table. Only a small file can be one.
    const size = await stat(file).then(
      ({ size }) => size,
      () => 0,
    );
    const saved = size > 0 && size < MEGABYTE ? await readSavedFrame(file) : undefined;
    if (saved) return saved;
    throw error;
  }
}

async function readTargetTable(file: string, defaultKind: TraceKind): Promise<Target> {
  const table = await readTable(file, { optionalHeader: true, maxBytes: MAX_BYTES });
  const stored = Object.fromEntries(
    Object.entries(table.fields ?? {}).map(([key, value]) => [columnKey(key), value]),
  );
  if (stored.format !== undefined) checkStamp(file, table.fields, 'target', 1);
  const kind = typeof stored.kind === 'string' ? stored.kind.trim().toLowerCase() : defaultKind;
  if (kind === 'levels' && defaultKind === 'changes') {
    throw new InputError(`${file} says that it holds levels. Leave out --target-changes.`);
  }
  const values = valuesOf(table, kind === 'changes' ? kind : 'levels');
  return checkTarget(file, { name: parse(file).name, kind, values, sentence: stored.sentence });
}

function valuesOf(table: Table, kind: TraceKind): number[] {
  const { file, columns, rows } = table;
  if (rows.length === 0) return [];
  const valueAt = (row: Row, column: number): number =>
    checkValue(placeOf(table, row, column), numberAt(table, row, column), kind);
  // Units and tags, as in "Time (s)" and "[output]arousal", are no part of a name.
  const keys = columns.map((name) => columnKey(name.replace(/\([^()]*\)|\[[^[\]]*\]/g, '')));

  if (rows.length === 1 && !keys.some((key) => TIME_NAME.test(key))) {
    const [row] = rows;
    const [first] = row.cells;
    if (columns.length === 1 && /\s/.test(first) && isNumberList(first)) return parseNumberList(file, first);
    const labels = columns.length > 1 && VALUE_NAME.test(columnKey(first)) ? 1 : 0;
    return row.cells.slice(labels).map((_, index) => valueAt(row, index + labels));
  }
  const { time, value } = findColumns(table, keys);
  if (time === undefined) return rows.map((row) => valueAt(row, value));

  const points = rows
    .map((row) => ({ row, time: timeAt(table, row, time), value: valueAt(row, value) }))
    .sort((a, b) => a.time - b.time);
  return evenValues(
    points.filter((point, index) => {
      const before = points[index - 1];
      if (before?.time !== point.time) return true;
      if (before.value === point.value) return false;
      throw new InputError(
        `${placeOf(table, point.row, time)}: the time ${point.time} has two values, ${before.value} and ${point.value}. Give each time one value.`,
      );
    }),
  );
}

function findColumns(
  { file, columns, rows }: Table,
  keys: readonly string[],
): { time?: number; value: number } {
  if (columns.length === 1 && /^(time|seconds)$/.test(keys[0])) {
    throw new InputError(`${file} holds times but no values. Add a column named "value".`);
  }
  if (columns.length === 1) return { value: 0 };
  const all = columns.map((_, index) => index);
  const times = all.filter((index) => TIME_NAME.test(keys[index]));
  const named = all.filter((index) => VALUE_NAME.test(keys[index]));
  const time = times.find((index) => /time|sec/.test(keys[index])) ?? times.at(0);
  // Columns of notes are left out.
  const others = all.filter(
    (index) =>
      !times.includes(index) &&
      (named.includes(index) ||
        rows.some(({ cells }) => isNumeric(cells[index]) || CLOCK.test(cells[index]))),
  );
  if (others.length === 1) return { time, value: others[0] };
  if (time !== undefined && named.length === 1) return { time, value: named[0] };
  if (time === undefined && others.length === 2 && named.length < 2) {
    const value = named.at(0) ?? others[1];
    const other = others[0] === value ? others[1] : others[0];
    // Without a telling name, a column is time if the file has no header or the column rises.
    const order = rows.map(({ cells }) => (isMissing(cells[other]) ? Number.NaN : secondsOf(cells[other])));
    const rises = order.every((at, index) => index === 0 || !(at < order[index - 1]));
    if (rises || columns[other] === '') return { time: other, value };
  }
  const found = columns.some(Boolean)
    ? `the columns ${quote(columns.join(', '))}`
    : `${columns.length} columns`;
  throw new InputError(
    `${file} has ${found}, and it is unclear which holds the target. Keep one column or one row, or name two columns "time" and "value".`,
  );
}

function timeAt(table: Table, row: Row, column: number): number {
  return CLOCK.test(row.cells[column]) ? secondsOf(row.cells[column]) : numberAt(table, row, column);
}

function secondsOf(cell: string): number {
  return cell
    .replace(',', '.')
    .split(':')
    .reduce((seconds, part) => seconds * 60 + Number(part), 0);
}
