import { findClock, isClockName, isDate } from '../affect/corpus/import/clock.ts';
import { InputError, quote } from '../core/errors.ts';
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
import { quantileOf, type Signal } from './signal.ts';

const HIGHEST_RATE = 64;
const MOST_SAMPLES = 3_000_000;
/** A step this many times the usual one is a gap. */
const GAP = 2.5;
/** Hertz. Slower, a response falls between samples; faster, the times are in another unit. */
const [SLOWEST, FASTEST] = [0.5, 10_000];
const SKIN_NAME = /eda|gsr|conductance|skin|siemens|^sc$|^value$/;

type Sample = readonly [time: number, value: number];

export interface SkinOptions {
  /** In hertz, for a file without times. */
  readonly rate?: number;
  readonly timeUnit?: 'seconds' | 'milliseconds';
  readonly notify?: (notice: string) => void;
}

/** The median step, refined by the mean of those near it, as rounded times make steps uneven. */
function usualStep(sorted: readonly Sample[]): number {
  const steps = sorted
    .slice(1)
    .map(([time], at) => time - sorted[at][0])
    .filter((step) => step > 0);
  if (steps.length === 0) return 1;
  const median = quantileOf(steps, 0.5);
  const near = steps.filter((step) => step > 0.45 * median && step < 1.55 * median);
  return near.reduce((sum, step) => sum + step, 0) / near.length;
}

const byTime = (samples: readonly Sample[]): Sample[] => samples.toSorted((a, b) => a[0] - b[0]);

/** Resamples at the samples' usual rate, or `rate`, to at most 64 Hz. A gap is NaN or, with `hold`, the last value. */
export function evenSignal(
  samples: readonly Sample[],
  options: { rate?: number; hold?: boolean } = {},
): Signal {
  const sorted = byTime(samples);
  const step = usualStep(sorted);
  const rate = Math.min(HIGHEST_RATE, options.rate ?? Number((1 / step).toPrecision(6)));
  if (sorted.length === 0) return { start: 0, rate, values: [] };
  const [start] = sorted[0];
  const seconds = sorted[sorted.length - 1][0] - start;
  const length = Math.round(seconds * rate) + 1;
  if (!(length <= MOST_SAMPLES)) {
    throw new InputError(
      `The times span ${Math.round(seconds)} s, which at ${rate} Hz is over the limit of ${MOST_SAMPLES.toLocaleString('en')} samples. Look for a stray time, or split the recording.`,
    );
  }
  const values = new Float64Array(length);
  const averages = step * rate < 0.99;
  for (let at = 0, last = 0, next = 0; at < length; at++) {
    const time = start + at / rate;
    while (last + 1 < sorted.length && sorted[last + 1][0] <= time + 1e-6) last++;
    let [sum, count] = [0, 0];
    for (; averages && next < sorted.length && sorted[next][0] < time + 0.5 / rate; next++) {
      if (Number.isNaN(sorted[next][1])) continue;
      sum += sorted[next][1];
      count++;
    }
    const [[from, before], [to, after]] = [sorted[last], sorted[last + 1] ?? sorted[last]];
    if (count > 0) values[at] = sum / count;
    else if (options.hold || to === from || time - from < 0.01 * step) values[at] = before;
    else if (to - time < 0.01 * step) values[at] = after;
    else if (to - from > GAP * step) values[at] = Number.NaN;
    else values[at] = before + ((after - before) * (time - from)) / (to - from);
  }
  return { start, rate, values };
}

const valueAt = (table: Table, row: Row, column: number): number =>
  isMissing(row.cells[column]) ? Number.NaN : numberAt(table, row, column);

function skinColumn({ file, columns }: Table, clock?: number): number {
  const others = [...columns.keys()].filter((column) => column !== clock);
  const named = others.filter((column) => SKIN_NAME.test(columnKey(columns[column])));
  const found = named.length > 0 ? named : others;
  if (found.length === 1) return found[0];
  throw new InputError(
    `${file}: cannot tell which column holds skin conductance among ${columns.slice(0, 12).map(quote).join(', ')}. Name the times time_s or time_ms, and one column eda.`,
  );
}

/** An Empatica E4 export, which opens with its start and its rate, or bare values. */
function untimedSignal(table: Table, { rate: given, notify }: SkinOptions): Signal {
  const { file, rows } = table;
  const column = skinColumn(table);
  const values = rows.map((row) => valueAt(table, row, column));
  const [start, rate] = isDate(values[0]) ? values.splice(0, 2) : [0, given];
  if (rate === undefined)
    throw new InputError(`${file} has no times. Give --rate in hertz, or add a column time_s.`);
  if (!(rate >= SLOWEST && rate <= FASTEST))
    throw new InputError(
      `${file}: the rate is ${rate} Hz, but must be from ${SLOWEST} to ${FASTEST}. Correct it.`,
    );
  if (given !== undefined && given !== rate)
    notify?.(`${file} gives its own rate, ${rate} Hz, so --rate is not used.`);
  if (rate <= HIGHEST_RATE) return { start, rate, values };
  return {
    ...evenSignal(
      values.map((value, at) => [at / rate, value]),
      { rate },
    ),
    start,
  };
}

/** A change of unit shows as one step that multiplies or divides the time by about a thousand. */
function refuseMixedUnits(
  table: Table,
  rows: readonly Row[],
  column: number,
  times: readonly number[],
): void {
  const at = times.findIndex((time, index) => {
    const [low, high] = [Math.min(time, times[index - 1]), Math.max(time, times[index - 1])];
    return low >= 1 && high / low > 450 && high / low < 2200;
  });
  if (at < 0) return;
  throw new InputError(
    `${placeOf(table, rows[at], column)}: ${quote(rows[at].cells[column])} follows ${quote(rows[at - 1].cells[column])}, so seconds seem mixed with milliseconds. Write all times in one unit.`,
  );
}

function timedSignal(table: Table, { rate, timeUnit, notify }: SkinOptions): Signal {
  const { file, columns } = table;
  const name = columns.some(isClockName) ? undefined : 'time';
  const head = name ? { ...table, columns: [name, 'eda'] } : table;
  const { column } = findClock(head, 'time');
  const rows = table.rows.filter(({ cells }) => !isMissing(cells[column]));
  if (rows.length < 2)
    throw new InputError(`${file} has fewer than two rows with a time. Give the whole recording.`);
  if (rows.length < table.rows.length)
    notify?.(`${file}: rows without a time are left out (${table.rows.length - rows.length}).`);
  const numbered = rows.filter(({ cells }) => isNumeric(cells[column]));
  const numbers = numbered.map((row) => numberAt(table, row, column));
  refuseMixedUnits(table, numbered, column, numbers);
  const isBare = /^(?:time|timestamps?|times|ts?|elapsed|elapsedtime|timeelapsed|gametime|datetime)$/.test(
    columnKey(head.columns[column]),
  );
  const unit =
    isDate(numbers[0]) && numbers[0] >= 1e9 ? 'epoch' : (timeUnit ?? (isBare ? 'seconds' : undefined));
  const clock = findClock(head, 'time', undefined, unit);
  const skin = skinColumn(head, column);
  const samples = byTime(rows.map((row) => [clock.seconds(row), valueAt(table, row, skin)]));
  const implied = 1 / usualStep(samples);
  if (implied < SLOWEST || implied > FASTEST) {
    throw new InputError(
      `${file}: the times imply ${Number(implied.toPrecision(3))} samples a second, but skin conductance needs ${SLOWEST} to ${FASTEST}. Give --time-unit seconds or milliseconds, or name the column time_s or time_ms.`,
    );
  }
  try {
    return evenSignal(samples, { rate });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

/** Skin conductance from an Empatica E4 export, a table with times, or one column and a rate. */
export async function readSkinSignal(file: string, options: SkinOptions = {}): Promise<Signal> {
  const table = await readTable(file, { optionalHeader: true, notify: options.notify });
  const { columns, rows } = table;
  if (rows.length < 3)
    throw new InputError(`${file} has fewer than three samples. Give the whole recording.`);
  const hasTimes =
    columns.some(isClockName) || (columns.length === 2 && columns.every((name) => name === ''));
  return hasTimes ? timedSignal(table, options) : untimedSignal(table, options);
}
