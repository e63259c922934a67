import { finished } from 'node:stream/promises';
import { promisify } from 'node:util';
import { InputError } from '../core/errors.ts';
import type { Row } from './cells.ts';
import { codeOf } from './file-error.ts';
import { LIMITS, MEGABYTE } from './limits.ts';
import { countLineEnds } from './text.ts';

/** Stands for "one column": text never holds it. */
export const NO_DELIMITER = '\0';

/**
 * Every record of delimited text, in batches, with trimmed cells.
 * Lines are simply split until a quotation mark appears; csv-parse reads from there on.
 */
export async function* records(
  file: string,
  blocks: AsyncGenerator<string>,
  delimiter: string,
): AsyncGenerator<Row[]> {
  let line = 1;
  for await (const block of blocks) {
    if (block.includes('"')) return yield* quotedRecords(file, prepend(block, blocks), delimiter, line);
    const lines = block.split('\n');
    if (lines.at(-1) === '') lines.pop();
    yield lines.map((text) => {
      if (text.length > LIMITS.rowBytes) throw rowTooLong(file, line);
      return { line: line++, cells: text.split(delimiter).map(trim) };
    });
  }
}

async function* quotedRecords(
  file: string,
  blocks: AsyncIterable<string>,
  delimiter: string,
  firstLine: number,
): AsyncGenerator<Row[]> {
  const { parse } = await import('csv-parse');
  let line = firstLine;
  const batch: Row[] = [];
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    max_record_size: LIMITS.rowBytes,
    // Taking records here keeps `line` right when a fault stops the parser.
    on_record: (cells: string[]) => {
      batch.push({ line: line++, cells: cells.map(trim) });
      for (const cell of cells) line += countLineEnds(cell);
      return null;
    },
  });
  // Faults arrive through the callbacks below.
  parser.on('error', () => undefined);
  const write = promisify<string, void>(parser.write.bind(parser));
  try {
    for await (const block of blocks) {
      await write(block);
      yield batch.splice(0);
    }
    await finished(parser.end().resume());
    yield batch;
  } catch (error) {
    const code = codeOf(error);
    if (code === 'CSV_MAX_RECORD_SIZE') throw rowTooLong(file, line);
    if (!code.startsWith('CSV_')) throw error;
    // csv-parse's own message counts lines from where it took over.
    const fault =
      code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a quotation mark is never closed'
        : 'text follows a closing quotation mark';
    throw new InputError(`${file}, line ${line}: ${fault}. Put quotation marks round whole cells.`);
  } finally {
    parser.destroy();
  }
}

function rowTooLong(file: string, line: number): InputError {
  return new InputError(
    `${file}, line ${line}: the row is over the limit of ${LIMITS.rowBytes / MEGABYTE} MB. Look for an unclosed quotation mark.`,
  );
}

const trim = (cell: string): string => cell.trim();

export async function* prepend<T>(first: T, rest: AsyncGenerator<T>): AsyncGenerator<T> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}
