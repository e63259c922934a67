import { isoDate } from '../../io/iso-date.ts';
import { isNumeric, numberAt, type Row, type Table } from '../../io/table.ts';

/** NaN is not among these: it more often comes from a fault in the telemetry than from a gap. */
const MISSING_WORDS = ['', 'na', 'n/a', '#n/a', '<na>', 'null'];
const TRUTH = /^(?:true|false)$/i;
/** A stopwatch's reading, or a duration as pandas saves it: `0 days 00:01:03.25`. */
const DURATION = /^(?:(\d+) days?,? )?(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/;

/** Tells the cells that hold no value: the usual words, and the user's own. */
export function missingTest(words: readonly (string | number)[] = []): (cell: string) => boolean {
  const own = words.map((word) => String(word).toLowerCase());
  const texts = new Set([...MISSING_WORDS, ...own]);
  const longest = Math.max(...[...texts].map((text) => text.length));
  const numbers = new Set(own.filter(Boolean).map(Number).filter(Number.isFinite));
  return (cell) =>
    (cell.length <= longest && texts.has(cell.toLowerCase())) ||
    (numbers.size > 0 && numbers.has(Number(cell.replace(',', '.'))));
}

export const holdsValue = (cell: string): boolean => isNumeric(cell) || TRUTH.test(cell);

/** A cell's number, with true as 1 and false as 0. */
export function featureAt(table: Table, row: Row, column: number, wayOut?: string): number {
  const cell = row.cells[column];
  return TRUTH.test(cell) ? Number(cell.length === 'true'.length) : numberAt(table, row, column, wayOut);
}

/** The seconds in a clock time or an ISO date, if the cell is one. */
export function clockSeconds(cell: string): number | undefined {
  if (!cell.includes(':')) return undefined;
  const duration = DURATION.exec(cell);
  if (duration) {
    const [days, hours, minutes, seconds] = duration
      .slice(1)
      .map((part = '0') => Number(part.replace(',', '.')));
    return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
  }
  const seconds = isoDate(cell)?.seconds;
  return Number.isNaN(seconds) ? undefined : seconds;
}

export function timeAt(table: Table, row: Row, column: number): number {
  return (
    clockSeconds(row.cells[column]) ??
    numberAt(table, row, column, 'Put a number or a time such as 0:01:30 there, or ignore this column.')
  );
}
