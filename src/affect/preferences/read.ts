import { InputError, quote } from '../../core/errors.ts';
import { columnKey, isMissing, placeOf, type Row, readTable, type Table } from '../../io/table.ts';
import { isPreferenceHeader, preferenceLayout } from './columns.ts';

export interface Preference {
  readonly preferred: string;
  readonly other: string;
}

export interface Preferences {
  readonly file: string;
  /** SHA-256 of the file's bytes. */
  readonly hash: string;
  /** In lower case; absent if the file has no such column. */
  readonly dimension?: string;
  readonly pairs: Preference[];
  /** Answers that prefer no item. They are no wins. */
  both: number;
  neither: number;
}

interface Options {
  /** Chooses rows of a file that has a dimension column. */
  readonly dimension?: string;
  readonly notify?: (notice: string) => void;
}

type Answer = 'a' | 'b' | 'both' | 'neither';
const ANSWERS: [Answer, RegExp][] = [
  ['a', /^(sound)?a$|^left$|^first$/],
  ['b', /^(sound)?b$|^right$|^second$/],
  ['both', /^both(equally)?$|^equal$|^same$|^tie$/],
  ['neither', /^neither$|^none$/],
];

/** An item may be named by its file. */
export const itemId = (name: string): string =>
  name
    .trim()
    .normalize('NFC')
    .replace(/\.wav$/i, '');

function answerAt(table: Table, row: Row, column: number, a: string, b: string): Answer | undefined {
  const cell = row.cells[column];
  const key = columnKey(cell);
  const word = ANSWERS.find(([, pattern]) => pattern.test(key))?.[0];
  if (word) return word;
  if (itemId(cell) === a) return 'a';
  if (itemId(cell) === b) return 'b';
  if (isMissing(cell)) return undefined;
  throw new InputError(
    `${placeOf(table, row, column)}: ${quote(cell)} is no answer. Write A, B, both or neither.`,
  );
}

/** Reads ids, giving names that differ only in letter case their first spelling. */
function idReader(table: Table): (row: Row, column: number) => string {
  const spellings = new Map<string, string>();
  return (row, column) => {
    const id = itemId(row.cells[column]);
    if (id === '')
      throw new InputError(
        `${placeOf(table, row, column)}: the cell is empty. Name an item, or remove the row.`,
      );
    const known = spellings.get(id.toLowerCase());
    if (known === undefined) spellings.set(id.toLowerCase(), id);
    return known ?? id;
  };
}

/** Two names that never return, in a file whose other names do, may be a header in unknown words. */
function mayBeHeader([first, ...rest]: readonly Row[]): boolean {
  const names = new Set(rest.flatMap(({ cells }) => cells));
  return names.size < rest.length * 2 && !first.cells.some((cell) => names.has(cell));
}

/** The preferences of each dimension in a file, in order of appearance, or only those of the one asked for. */
export async function readDimensions(
  file: string,
  { dimension, notify }: Options = {},
): Promise<Preferences[]> {
  const table = await readTable(file, { optionalHeader: true, isHeader: isPreferenceHeader, notify });
  const { columns, rows, named } = preferenceLayout(table);
  if (rows.length === 0)
    throw new InputError(`${file} holds no preferences. Add a row for each judged pair.`);
  if (!named && mayBeHeader(rows))
    notify?.(
      `${file}: the first row (${rows[0].cells.map(quote).join(', ')}) was read as a preference. If it is a header, write it as preferred,other.`,
    );
  const idAt = idReader(table);
  const sets = new Map<string | undefined, Preferences>();
  const skipped: number[] = [];
  for (const row of rows) {
    const name =
      columns.dimension === undefined ? undefined : row.cells[columns.dimension].trim().toLowerCase();
    if (name === '')
      throw new InputError(`${file}, line ${row.line}: the dimension is empty. Name one, or remove the row.`);
    const set = sets.get(name) ?? { file, hash: table.hash, dimension: name, pairs: [], both: 0, neither: 0 };
    sets.set(name, set);
    const [a, b] = [idAt(row, columns.a), idAt(row, columns.b)];
    const answer = columns.answer === undefined ? 'a' : answerAt(table, row, columns.answer, a, b);
    if (answer === undefined || a === b) skipped.push(row.line);
    else if (answer === 'a') set.pairs.push({ preferred: a, other: b });
    else if (answer === 'b') set.pairs.push({ preferred: b, other: a });
    else set[answer]++;
  }
  if (skipped.length > 0)
    notify?.(
      `${file}: skipped ${skipped.length} row(s) with no answer or the same item twice, the first on line ${skipped[0]}.`,
    );
  const wanted = dimension?.trim().toLowerCase();
  const chosen = [...sets.values()].filter((set) => !wanted || (set.dimension ?? wanted) === wanted);
  if (chosen.length === 0)
    throw new NoPreferences(
      `${file} has no answers on ${quote(dimension)}. Choose a dimension from: ${[...sets.keys()].map(quote).join(', ')}.`,
    );
  for (const { both, neither, dimension: name } of chosen)
    if (both + neither > 0)
      notify?.(
        `${file}${name ? `, ${name}` : ''}: ${both} "both" and ${neither} "neither" answer(s) count as no win.`,
      );
  const decided = chosen.filter(({ pairs }) => pairs.length > 0);
  if (decided.length > 0) return decided;
  throw new NoPreferences(`${file} has no answer that prefers one item to another. Collect more answers.`);
}

/** The file is sound, but says nothing on what was asked. */
export class NoPreferences extends InputError {}

/** Pairwise preferences from two columns (preferred, other) or from four-way answers (A, B, both, neither). */
export async function readPreferences(file: string, options: Options = {}): Promise<Preferences> {
  const sets = await readDimensions(file, options);
  if (sets.length === 1) return sets[0];
  const names = sets.map(({ dimension }) => quote(dimension)).join(', ');
  throw new InputError(`${file} holds several dimensions: ${names}. Choose one with --dimension.`);
}
