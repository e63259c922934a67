import { InputError, quote } from '../core/errors.ts';
import { columnKey, isNumeric, type Row } from './cells.ts';
import { commonest } from './delimiter.ts';
import { LIMITS } from './limits.ts';

const SPREADSHEET_ERROR = /^#(?:N\/A|[A-Z/0]+[!?])$/;
const FAULTY_NUMBER =
  /^(?:(?:about |ca\. |[-+~<>])?(?:\.?\d\S*|inf|infinity|∞)|nan|na|n\/a|null|[-\d][-\d.,\s]+)$/i;

export interface HeaderOptions {
  /** The file may begin with data: by default, a first row that holds a number is data. */
  readonly optionalHeader?: boolean;
  /** With `optionalHeader`, tells a header from data in tables of text. */
  readonly isHeader?: (cells: readonly string[]) => boolean;
}

export interface Layout {
  readonly columns: string[];
  /** The first line that can hold data. */
  readonly firstLine: number;
  /** How many empty columns stand to the left of the table. */
  readonly margin: number;
}

/** A row's length without its trailing empty cells. */
export const extent = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** A full row that starts with `#1` or `#ff0000` is data. */
export function isComment(cells: readonly string[], width: number): boolean {
  if (!/^(#|\/\/|```)/.test(cells[0]) || SPREADSHEET_ERROR.test(cells[0])) return false;
  return /^(#+|\/\/)\s/.test(cells[0]) || width === 1 || extent(cells) < width;
}

/** A mistyped or non-finite number counts, so that it is reported and not taken for a name. */
const looksLikeData = (cell: string): boolean =>
  isNumeric(cell) || FAULTY_NUMBER.test(cell) || SPREADSHEET_ERROR.test(cell);
const holdsData = (row: Row): boolean => row.cells.some(looksLikeData);

/** Finds the header among a file's first rows, none of them empty. */
export function findLayout(file: string, sample: readonly Row[], options: HeaderOptions): Layout {
  const uncommented = sample.filter(({ cells }) => !isComment(cells, 0));
  const width = commonest(uncommented.map(({ cells }) => extent(cells))).value;
  const rows = uncommented.filter(({ cells }) => !isComment(cells, width));
  if (rows.length === 0) throw new InputError(`${file} is empty. It should hold a table.`);
  const start = tableStart(rows, width);
  const first = rows[start];
  const margin = Math.min(...rows.slice(start).map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  const names = first.cells.slice(margin, Math.max(extent(first.cells), holdsData(first) ? width : 0));
  const isHeader = options.optionalHeader
    ? (options.isHeader?.(names) ?? !holdsData(first))
    : names.filter(isNumeric).length <= names.length / 2;
  if (isHeader) return { columns: checkColumns(file, names), firstLine: first.line + 1, margin };

  // NumPy writes its header as a comment.
  const above = sample[sample.indexOf(first) - 1]?.cells ?? [];
  const commented = above.slice(0, extent(above)).map((cell) => cell.replace(/^#\s*/, ''));
  if (above[0]?.startsWith('#') && commented.length === width && !commented.some((name) => /\s/.test(name))) {
    return { columns: checkColumns(file, commented), firstLine: first.line, margin: 0 };
  }
  if (options.optionalHeader) return { columns: names.map(() => ''), firstLine: first.line, margin };
  throw new InputError(
    `${file}, line ${first.line}: this is data, with no header above it. Name the columns.`,
  );
}

/** The first row below any titles. Whatever may be data or a header is kept, to be checked as such. */
function tableStart(rows: readonly Row[], width: number): number {
  let start = rows.findIndex(({ cells }) => extent(cells) >= width || isNumeric(cells[0]));
  while (isFullWidthTitle(rows, start)) start++;
  const above = rows[start - 1];
  const isShortHeader =
    above && holdsData(rows[start]) && !holdsData(above) && extent(above.cells) > Math.max(1, width / 2);
  return isShortHeader ? start - 1 : start;
}

/** A title as wide as the table shows itself by its spaces or a gap, and by a header and data below. */
function isFullWidthTitle(rows: readonly Row[], index: number): boolean {
  const { cells, line } = rows[index];
  if (isNumeric(cells[0]) || index + 2 >= rows.length) return false;
  const standsApart = rows[index + 1].line > line + 1 || (extent(cells) <= 3 && /\s/.test(cells.join('')));
  const below = rows.slice(index + 1, index + 10);
  return standsApart && below.findIndex(holdsData) > 0;
}

export function checkColumns(file: string, columns: string[]): string[] {
  if (columns.length > LIMITS.columns) {
    throw new InputError(`${file} has over the limit of ${LIMITS.columns} columns. Remove some.`);
  }
  const seen = new Map<string, number>();
  columns.forEach((name, index) => {
    const key = columnKey(name);
    const earlier = seen.get(key);
    if (key !== '' && earlier !== undefined) {
      throw new InputError(
        `${file}: columns ${earlier + 1} (${quote(columns[earlier])}) and ${index + 1} (${quote(name)}) have the same name. Rename or remove one.`,
      );
    }
    seen.set(key, index);
  });
  return columns;
}
