import type { Row, TableHead } from './cells.ts';
import { checkCellCount } from './json-table.ts';
import { LIMITS } from './limits.ts';
import { streamTable, type TableOptions } from './stream.ts';

export { columnKey, isMissing, isNumeric, numberAt, placeOf, type Row, rowName } from './cells.ts';
export { streamTable, type TableOptions, type TableStream } from './stream.ts';

export interface Table extends TableHead {
  /** SHA-256 of the file's bytes. */
  readonly hash: string;
  readonly rows: Row[];
}

interface WholeTableOptions extends TableOptions {
  /** Sees the header, and gives a test for the rows to keep. Only those count against the limits on rows. */
  readonly choose?: (head: TableHead) => (row: Row) => boolean;
}

/** A whole table from CSV, TSV, JSON or JSON Lines, however it was saved. */
export async function readTable(file: string, options: WholeTableOptions = {}): Promise<Table> {
  const { batches, hash, close, ...head } = await streamTable(file, {
    maxBytes: LIMITS.tableBytes,
    ...options,
  });
  const rows: Row[] = [];
  try {
    const keeps = options.choose?.(head) ?? (() => true);
    for await (const batch of batches) {
      for (const row of batch) if (keeps(row)) rows.push(row);
      checkCellCount(file, rows.length, head.columns.length);
    }
  } finally {
    await close();
  }
  // JSON Lines can bring a new key at any line.
  for (const { cells } of rows) while (cells.length < head.columns.length) cells.push('');
  return { ...head, hash: hash(), rows };
}
