import { InputError, quote } from '../core/errors.ts';
import { isNumeric, type Row, type TableHead } from './cells.ts';
import { checkColumns, type HeaderOptions } from './header.ts';
import { isRecord, parseJson } from './json.ts';
import { LIMITS } from './limits.ts';
import { countLineEnds } from './text.ts';

interface Item {
  readonly line: number;
  readonly value: unknown;
}
type Content = Omit<TableHead, 'file'> & { rows: Row[] };

/** A header such as `[control]player_id` also starts with a bracket. */
export function looksLikeJson(file: string, start: string): boolean {
  return /\.(jsonl?|ndjson)$/i.test(file) || /^\s*(\{\s*["}]|\[\s*([[{"\]\d-]|null\b))/.test(start);
}

export function jsonTable(file: string, text: string, options: HeaderOptions): Content {
  if (isJsonLines(text)) {
    // Every other line may be empty.
    checkCellCount(file, countLineEnds(text) / 2, 1);
    const items = text
      .split('\n')
      .flatMap((json, index) =>
        json.trim() ? [{ line: index + 1, value: parseJson(file, json, index + 1) }] : [],
      );
    return fromItems(file, items, options, 'line');
  }
  return { ...fromDocument(file, parseJson(file, text), options), rowUnit: 'record' };
}

/** Two lines in a row that each hold a value, with no comma between, are never one document. */
export function isJsonLines(text: string): boolean {
  const [first, second] = text.trimStart().split(/\n\s*/, 2);
  return Boolean(second) && /^(?:[[{].*[\]}]|-?[\d.]+)$/.test(first.trim()) && /^[[{\d-]/.test(second);
}

function fromDocument(file: string, data: unknown, options: HeaderOptions): Content {
  if (Array.isArray(data)) {
    checkCellCount(file, data.length, 1);
    const items = data.map((value, index) => ({ line: index + 1, value }));
    return fromItems(file, items, options, 'record');
  }
  const members = isRecord(data) ? Object.entries(data) : [];
  const lists = members.filter((member): member is [string, unknown[]] => Array.isArray(member[1]));
  const fields = Object.fromEntries(members.filter(([, value]) => !Array.isArray(value)));
  if (lists.length === 0) {
    throw new InputError(
      `${file} holds no table. Give a JSON array, or an object with an array for each column.`,
    );
  }
  const [firstName, firstList] = lists[0];
  if (lists.length === 1 && firstList.some((value) => isRecord(value) || Array.isArray(value))) {
    return { ...fromDocument(file, firstList, options), fields };
  }
  const uneven = lists.find(([, list]) => list.length !== firstList.length);
  if (uneven) {
    throw new InputError(
      `${file}: ${quote(firstName)} has ${firstList.length} values, but ${quote(uneven[0])} has ${uneven[1].length}. Make the columns equally long.`,
    );
  }
  const columns = checkColumns(
    file,
    lists.map(([name]) => name.trim()),
  );
  checkCellCount(file, firstList.length, columns.length);
  const rows = firstList.map((_, index) => ({
    line: index + 1,
    cells: lists.map(([, list]) => cellOf(list[index])),
  }));
  return { columns, rows, fields };
}

function fromItems(file: string, items: readonly Item[], options: HeaderOptions, unit: string): Content {
  if (items.length === 0) throw new InputError(`${file} holds an empty list. It should hold a table.`);
  const areRecords = isRecord(items[0].value);
  const odd = items.find(({ value }) => isRecord(value) !== areRecords);
  if (odd)
    throw new InputError(`${file}, ${unit} ${odd.line}: objects and other values are mixed. Use one form.`);
  if (areRecords) return fromRecords(file, items as { line: number; value: Record<string, unknown> }[]);

  checkCellCount(file, items.length, Array.isArray(items[0].value) ? items[0].value.length : 1);
  const rows = items.map(({ line, value }) => ({
    line,
    cells: Array.isArray(value) ? value.map(cellOf) : [cellOf(value)],
  }));
  const names = rows[0].cells;
  const ragged = rows.find(({ cells }) => cells.length !== names.length);
  if (ragged) {
    throw new InputError(
      `${file}, ${unit} ${ragged.line}: ${ragged.cells.length} values, but the first has ${names.length}. Make them equally long.`,
    );
  }
  const isHeader = Array.isArray(items[0].value) && (options.isHeader?.(names) ?? !names.some(isNumeric));
  if (isHeader) return { columns: checkColumns(file, names), rows: rows.slice(1) };
  if (options.optionalHeader) return { columns: names.map(() => ''), rows };
  throw new InputError(
    `${file} names no columns. Give an array of objects, or put the names in the first array.`,
  );
}

function fromRecords(
  file: string,
  items: readonly { line: number; value: Record<string, unknown> }[],
): Content {
  const names = new Set<string>();
  for (const { value } of items) for (const name of Object.keys(value)) names.add(name);
  const keys = [...names];
  const columns = checkColumns(
    file,
    keys.map((key) => key.trim()),
  );
  checkCellCount(file, items.length, columns.length);
  const rows = items.map(({ line, value }) => ({
    line,
    cells: keys.map((key) => (Object.hasOwn(value, key) ? cellOf(value[key]) : '')),
  }));
  return { columns, rows };
}

export function cellOf(value: unknown): string {
  if (value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value).trim();
}

export function checkCellCount(file: string, rows: number, columns: number): void {
  if (rows <= LIMITS.tableRows && rows * columns <= LIMITS.tableCells) return;
  throw new InputError(
    `${file} is over the limit of ${LIMITS.tableRows} rows or ${LIMITS.tableCells} cells. Use a part of it.`,
  );
}
