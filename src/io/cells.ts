import { InputError, quote } from '../core/errors.ts';

export interface Row {
  /** The line on which the row starts, from 1. In a JSON document, the record's number. */
  readonly line: number;
  readonly cells: string[];
}

/** Which decimal marks a file has been seen to use beyond doubt. */
export interface DecimalMarks {
  point: boolean;
  comma: boolean;
  /** Semicolons between cells hint at a locale in which 1.234 is over a thousand. */
  semicolons: boolean;
}

/** What is known of a table apart from its rows. */
export interface TableHead {
  readonly file: string;
  /** Trimmed names. A column without one, as in a file with no header, has ''. */
  readonly columns: string[];
  readonly marks?: DecimalMarks;
  /** What `line` counts, if not lines. */
  readonly rowUnit?: 'record';
  /** The members of a JSON object that are not columns. */
  readonly fields?: Record<string, unknown>;
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const MISSING = /^(?:|na|n\/a|#n\/a|<na>|nan|null|none|-|\?)$/i;

/** An empty cell, or one of the usual words for one. */
export function isMissing(cell: string | undefined): boolean {
  return cell === undefined || MISSING.test(cell.trim());
}

/** Equal for names that differ only in letter case, spaces, camelCase or snake_case. */
export function columnKey(name: string): string {
  return (
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_]+/g, '_')
      // a_1_11 and a_11_1 are different columns.
      .replace(/(?<!\d)_|_(?!\d)|-(?!\d)/g, '')
  );
}

export function noteMarks(marks: DecimalMarks, cells: readonly string[]): void {
  for (const cell of cells) {
    const mayShow = (!marks.point && cell.includes('.')) || (!marks.comma && cell.includes(','));
    if (!mayShow || EITHER_WAY.test(cell)) continue;
    if (PLAIN.test(cell)) marks.point = true;
    else if (DECIMAL_COMMA.test(cell)) marks.comma = true;
  }
}

/** A cell's number: NaN if it holds none, undefined if it can be read in two ways. */
function parseNumber(cell: string, marks?: DecimalMarks): number | undefined {
  const doubtsPoints = marks && !marks.point && (marks.comma || marks.semicolons);
  if (!doubtsPoints && PLAIN.test(cell)) return Number(cell);
  const text = cell
    .trim()
    .replace(/[０-９．，－]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-');
  if (EITHER_WAY.test(text)) {
    const whole = Number(text.replace(/[.,]/, ''));
    if (text.includes('.')) return doubtsPoints ? (marks.comma ? whole : undefined) : Number(text);
    if (!marks || marks.point === marks.comma) return undefined;
    if (marks.point) return whole;
  }
  if (PLAIN.test(text)) return Number(text);
  if (DECIMAL_COMMA.test(text)) return Number(text.replace(',', '.'));
  const grouped = GROUPED.exec(text);
  if (grouped) return Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? 0}`);
  if (/^[^%]+%$/.test(text)) {
    const percent = parseNumber(text.slice(0, -1), marks);
    return percent && percent / 100;
  }
  return Number.NaN;
}

/** Whether a cell is a number in any spelling. */
export function isNumeric(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell));
}

export function rowName(table: TableHead, row: Row): string {
  return table.rowUnit ? `row in record ${row.line}` : `row on line ${row.line}`;
}

/** A cell's place, to open a message with. */
export function placeOf(table: TableHead, row: Row, column: number): string {
  const name = table.columns[column];
  return `${table.file}, ${rowName(table, row)}, column ${name ? quote(name) : column + 1}`;
}

/** The finite number in a cell, or an InputError that names the cell. */
export function numberAt(
  table: TableHead,
  row: Row,
  column: number,
  wayOut = 'Put a number there, or remove the row.',
): number {
  const cell = row.cells[column] ?? '';
  const value = parseNumber(cell, table.marks);
  if (value !== undefined && Number.isFinite(value)) return value;
  const place = placeOf(table, row, column);
  if (value === undefined) {
    throw new InputError(
      `${place}: ${quote(cell)} is ambiguous, as its mark may set off decimals or thousands. Write ${cell.replace(/[.,]/, '')} or ${cell.replace(',', '.')}0.`,
    );
  }
  const fault = cell === '' ? 'the cell is empty' : `${quote(cell)} is not a finite number`;
  throw new InputError(`${place}: ${fault}. ${wayOut}`);
}
