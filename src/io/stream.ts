import { createHash } from 'node:crypto';
import { InputError } from '../core/errors.ts';
import { columnKey, noteMarks, type Row, type TableHead } from './cells.ts';
import { findDelimiter, SEPARATOR_LINE } from './delimiter.ts';
import { extent, findLayout, type HeaderOptions, isComment, type Layout } from './header.ts';
import { jsonLines } from './json-lines.ts';
import { isJsonLines, jsonTable, looksLikeJson } from './json-table.ts';
import { LIMITS } from './limits.ts';
import { prepend, records } from './records.ts';
import { joinBlocks, type TextOptions, textBlocks } from './text.ts';

const SAMPLE_ROWS = 200;

export interface TableOptions extends HeaderOptions, TextOptions {
  readonly maxBytes?: number;
}

export interface TableStream extends TableHead {
  /** The rows, some at a time. Leaving the loop closes the file. */
  readonly batches: AsyncIterable<Row[]>;
  /** SHA-256 of the file's bytes, once every batch has been read. */
  hash(): string;
  /** Closes the file when `batches` will not be read. */
  close(): Promise<void>;
}

/** Opens a table and reads as far as its header. Delimited text and JSON Lines of any length take constant memory. */
export async function streamTable(file: string, options: TableOptions = {}): Promise<TableStream> {
  const digest = createHash('sha256');
  const source = textBlocks(file, options.maxBytes ?? Number.POSITIVE_INFINITY, {
    notify: options.notify,
    hash: digest,
  });
  const handle = {
    hash: () => digest.copy().digest('hex'),
    close: async () => void (await source.return(undefined)),
  };
  try {
    const start: string = (await source.next()).value ?? '';
    if (!looksLikeJson(file, start)) return { ...(await delimited(file, start, source, options)), ...handle };
    if (/^\s*\{/.test(start) && isJsonLines(start))
      return { file, ...jsonLines(file, start, source), ...handle };
    const text = await joinBlocks(file, prepend(start, source), LIMITS.jsonBytes);
    const { rows, ...head } = jsonTable(file, text, options);
    return { file, ...head, batches: prepend(rows, noRows()), ...handle };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

const cellCount = (rows: readonly Row[]): number => rows.reduce((sum, { cells }) => sum + cells.length, 0);

async function* noRows(): AsyncGenerator<Row[]> {}

async function delimited(
  file: string,
  start: string,
  rest: AsyncGenerator<string>,
  options: HeaderOptions,
): Promise<Omit<TableStream, 'hash' | 'close'>> {
  if (/^\s*<(!doctype|html|\?xml)/i.test(start)) {
    throw new InputError(`${file} is a web page or XML, not a table. Download or export the data as CSV.`);
  }
  const delimiter = findDelimiter(file, start);
  const source = records(file, prepend(start.replace(SEPARATOR_LINE, ''), rest), delimiter);
  let sample: Row[] = [];
  while (sample.length < SAMPLE_ROWS && cellCount(sample) < LIMITS.tableCells) {
    const next = await source.next();
    if (next.done) break;
    sample = sample.concat(next.value.filter(({ cells }) => extent(cells) > 0));
  }
  const layout = findLayout(file, sample.slice(0, SAMPLE_ROWS), options);
  const isData = dataFilter(file, layout);
  const marks = { point: false, comma: false, semicolons: delimiter === ';' };
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const batch of prepend(sample, source)) {
      const rows = batch.filter(isData);
      for (const { cells } of rows) noteMarks(marks, cells);
      yield rows;
    }
  }
  return { file, columns: layout.columns, marks, batches: batches() };
}

/** Passes rows of data, cut to the table's columns; refuses ragged ones. */
function dataFilter(file: string, { columns, firstLine, margin }: Layout): (row: Row) => boolean {
  const width = margin + columns.length;
  const keys = columns.map(columnKey);
  const named = keys.findIndex((key) => key !== '');
  const repeatsHeader = (cells: readonly string[]): boolean =>
    named >= 0 &&
    columnKey(cells[named]) === keys[named] &&
    keys.every((key, index) => columnKey(cells[index]) === key);
  return ({ line, cells }) => {
    const filled = extent(cells);
    if (line < firstLine || filled === 0 || isComment(cells, width)) return false;
    if (cells.length < width || filled > width || extent(cells.slice(0, margin)) > 0) {
      throw new InputError(
        `${file}, line ${line}: the row has ${(filled > width ? filled : cells.length) - margin} cells, but the table has ${columns.length} columns. Look for a missing cell, or a separator in a cell without quotation marks.`,
      );
    }
    cells.length = width;
    if (margin > 0) cells.splice(0, margin);
    return !repeatsHeader(cells);
  };
}
