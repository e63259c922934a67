import { InputError } from '../../core/errors.ts';
import { columnKey, type Row, type Table } from '../../io/table.ts';

const ROLES = {
  preferred: /^(preferred|winner|won|better|chosen|more|higher|tenser?|moretense|scarier)(sound|id|file)?$/,
  other:
    /^((un|non|not|less)preferred|other|loser|lost|worse|rejected|less|lower|lesstense|calmer)(sound|id|file)?$/,
  a: /^(sound|item|option|file)?(a|1|left|first)$/,
  b: /^(sound|item|option|file)?(b|2|right|second)$/,
  answer: /^(answer|choice|response|preference|winner|preferred|chosen)$/,
  dimension: /^(dimension|affect)$/,
};
const TITLE_ROWS = 5;

/** Without an `answer`, the item in column `a` is the preferred one. */
export interface PreferenceColumns {
  readonly a: number;
  readonly b: number;
  readonly answer?: number;
  readonly dimension?: number;
}

function namedColumns(names: readonly string[]): PreferenceColumns | undefined {
  const keys = names.map(columnKey);
  const [preferred, other, a, b, answer, dimension] = Object.values(ROLES).map((role) => {
    const index = keys.findIndex((key) => role.test(key));
    return index < 0 ? undefined : index;
  });
  if (a !== undefined && b !== undefined && answer !== undefined) return { a, b, answer, dimension };
  if (preferred !== undefined && other !== undefined) return { a: preferred, b: other, dimension };
  return undefined;
}

export const isPreferenceHeader = (names: readonly string[]): boolean => namedColumns(names) !== undefined;

/** Which column holds what, and the rows of data. */
export function preferenceLayout(table: Table): { columns: PreferenceColumns; rows: Row[]; named: boolean } {
  const named = namedColumns(table.columns);
  if (named) return { columns: named, rows: table.rows, named: true };
  // In a table of text, a title as wide as the table passes for data.
  for (const [index, { cells }] of table.rows.slice(0, TITLE_ROWS).entries()) {
    const columns = namedColumns(cells);
    const hasOnlyTitlesAbove = table.rows.slice(0, index).every((row) => /\s/.test(row.cells.join('')));
    if (columns && hasOnlyTitlesAbove) return { columns, rows: table.rows.slice(index + 1), named: true };
  }
  // Four-way answers that have lost a column would pass for pairs, with sounds called A and B.
  const namesAnswers = table.rows[0]?.cells.some((cell) => ROLES.answer.test(columnKey(cell)));
  if (!namesAnswers && table.columns.length === 2 && table.columns.every((name) => name === ''))
    return { columns: { a: 0, b: 1 }, rows: table.rows, named: false };
  throw new InputError(
    `${table.file} has ${table.columns.length} column(s) and no header that tells which item was preferred. Name the columns preferred and other, or a, b and answer.`,
  );
}
