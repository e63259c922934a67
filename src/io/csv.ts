import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | boolean | null | undefined;

/** CSV with a header. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv(columns: readonly string[], rows: Iterable<ArrayLike<CsvCell>>): string {
  const records = [columns, ...rows].map((row) => Array.from(row, cellText));
  // Where the list separator is a semicolon or a tab, an unquoted one would start a new cell.
  return stringify(records, { quoted_match: /[;\t\r]/ });
}

function cellText(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const isFormula =
    /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(cell) && !/^[+-]\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(cell);
  return isFormula ? `'${cell}` : cell;
}
