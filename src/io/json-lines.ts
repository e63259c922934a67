import { InputError } from '../core/errors.ts';
import type { Row } from './cells.ts';
import { checkColumns } from './header.ts';
import { isRecord, parseJson } from './json.ts';
import { cellOf, checkCellCount } from './json-table.ts';
import { prepend } from './records.ts';

/** JSON Lines of objects, a block at a time. A key that first appears in a later block is added to `columns`. */
export function jsonLines(
  file: string,
  start: string,
  rest: AsyncGenerator<string>,
): { columns: string[]; batches: AsyncGenerator<Row[]> } {
  const columns: string[] = [];
  const keys = new Set<string>();
  let line = 0;

  function rowsOf(block: string): Row[] {
    const records: { line: number; value: Record<string, unknown> }[] = [];
    for (const json of block.replace(/\n$/, '').split('\n')) {
      line++;
      if (json.trim() === '') continue;
      const value = parseJson(file, json, line);
      if (!isRecord(value))
        throw new InputError(`${file}, line ${line}: this row is no object, unlike the first. Use one form.`);
      for (const key of Object.keys(value)) keys.add(key);
      records.push({ line, value });
    }
    const names = [...keys];
    if (names.length > columns.length) {
      const trimmed = names.map((name) => name.trim());
      columns.push(...checkColumns(file, trimmed).slice(columns.length));
    }
    checkCellCount(file, records.length, names.length);
    return records.map(({ line, value }) => ({
      line,
      cells: names.map((name) => (Object.hasOwn(value, name) ? cellOf(value[name]) : '')),
    }));
  }

  async function* later(): AsyncGenerator<Row[]> {
    for await (const block of rest) yield rowsOf(block);
  }
  return { columns, batches: prepend(rowsOf(start), later()) };
}
