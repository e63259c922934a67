import { InputError, quote } from '../../../core/errors.ts';
import type { TableHead } from '../../../io/cells.ts';
import { isoDate } from '../../../io/iso-date.ts';
import { columnKey, numberAt, placeOf, type Row } from '../../../io/table.ts';
import { lacksColumn, namedColumn, withoutMark } from './names.ts';
import { TIME_UNITS, type TimeUnit } from './options.ts';

const STEMS = '(?:timestamp|time|t|elapsed|elapsedtime|timeelapsed|gametime|videotime)';
const UNITS_BY_NAME: readonly [RegExp, TimeUnit][] = [
  [new RegExp(`^(?:${STEMS}(?:in)?(?:s|secs?|seconds)|secs?|seconds)$`), 'seconds'],
  [new RegExp(`^${STEMS}?(?:in)?(?:ms|msec|millis|milliseconds)$`), 'milliseconds'],
  [/^(?:epoch|unix|unixtime|unixtimestamp|epochtime)(?:s|seconds|ms)?$/, 'epoch'],
];
const UNITLESS = new RegExp(`^(?:${STEMS}|datetime)$`);
/** AGAIN counts seconds of play under this name. */
const AGAIN_CLOCK = columnKey('[control]time_stamp');
const STOPWATCH = /^(?:0 days )?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;

/** No session lasts three years, so a time past this many seconds is a date. */
const FIRST_DATE = 1e8;
export const isDate = (seconds: number): boolean => seconds >= FIRST_DATE;

export interface Clock {
  readonly column: number;
  seconds(row: Row): number;
}

const keyOf = (name: string): string => columnKey(withoutMark(name).replace(/[()[\].]/g, ' '));

function unitOf(name: string): TimeUnit | undefined {
  if (columnKey(name) === AGAIN_CLOCK) return 'seconds';
  // "times" and "ts" are no abbreviations of seconds.
  if (/^(times|timestamps|ts)$/i.test(withoutMark(name)) && !/[a-z]S$/.test(name)) return undefined;
  return UNITS_BY_NAME.find(([pattern]) => pattern.test(keyOf(name)))?.[1];
}

export const isClockName = (name: string): boolean =>
  unitOf(name) !== undefined || UNITLESS.test(keyOf(name));

function usualClock({ columns }: TableHead): number | undefined {
  const units = columns.map(unitOf);
  return [...TIME_UNITS.map((unit) => units.indexOf(unit)), columns.findIndex(isClockName)].find(
    (column) => column >= 0,
  );
}

/** Seconds of a time that carries its own unit. A date with no zone is read as UTC. */
function writtenTime(cell: string): number | undefined {
  if (!cell.includes(':')) return undefined;
  const watch = STOPWATCH.exec(cell);
  if (watch) return 3600 * Number(watch[1]) + 60 * Number(watch[2]) + Number(watch[3].replace(',', '.'));
  const seconds = isoDate(cell)?.seconds;
  return Number.isNaN(seconds) ? undefined : seconds;
}

/** For messages: the flag that names a time column, and the one that gives its unit. */
const FLAGS = {
  time: { naming: '--columns time=NAME', unit: '--time-unit' },
  annotationTime: { naming: '--annotation-time', unit: '--annotation-time-unit' },
} as const;

export function findClock(
  table: TableHead,
  role: keyof typeof FLAGS,
  name?: string,
  givenUnit?: TimeUnit,
): Clock {
  const flags = FLAGS[role];
  const column = namedColumn(table, name) ?? usualClock(table);
  if (column === undefined) throw lacksColumn(table, 'time', `Name it with ${flags.naming}.`);
  const unit = givenUnit ?? unitOf(table.columns[column]);
  const fault = (row: Row, problem: string): InputError =>
    new InputError(`${placeOf(table, row, column)}: ${quote(row.cells[column])} ${problem}`);
  return {
    column,
    seconds(row) {
      const written = writtenTime(row.cells[column]);
      if (written !== undefined) return written;
      const value = numberAt(table, row, column);
      if (unit === 'seconds' && isDate(value / 1000))
        throw fault(row, `is too large for seconds. If it is Unix time, give ${flags.unit} epoch.`);
      if (unit === 'seconds') return value;
      if (unit === 'milliseconds') return value / 1000;
      if (unit === undefined)
        throw fault(
          row,
          `has no unit. Give ${flags.unit} seconds, milliseconds or epoch, or name the column time_s or time_ms.`,
        );
      // As dates since 1973, seconds and milliseconds do not overlap.
      const seconds = isDate(value / 1000) ? value / 1000 : value;
      if (isDate(seconds) && !isDate(seconds / 1000)) return seconds;
      throw fault(
        row,
        `is no Unix time in seconds or milliseconds. Check the column, or give ${flags.unit}.`,
      );
    },
  };
}
