import { existsSync } from 'node:fs';
import { appendFile, open } from 'node:fs/promises';
import { InputError } from '../../../core/errors.ts';
import { type CsvCell, toCsv } from '../../../io/csv.ts';
import { type Row, readTable } from '../../../io/table.ts';
import { writeAtomic } from '../../../io/write.ts';

const COLUMNS = [
  'participant',
  'dimension',
  'a',
  'b',
  'answer',
  'secondsA',
  'secondsB',
  'changes',
  'formatVersion',
];
const HEADER = toCsv(COLUMNS, []);
const OWN_START = new RegExp(`^\uFEFF?${HEADER.trim()}(?:\r?\n|$)`);

/** What must come before a new row. Rows added to a table that a spreadsheet has saved anew would spoil it. */
async function leadIn(file: string): Promise<string> {
  if (!existsSync(file)) await writeAtomic(file, HEADER);
  const handle = await open(file);
  const textAt = async (position: number, length: number): Promise<string> => {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
    return buffer.toString('utf8', 0, bytesRead);
  };
  try {
    const { size } = await handle.stat();
    if (size === 0) return HEADER;
    if (!OWN_START.test(await textAt(0, 2 * HEADER.length)))
      throw new InputError(
        `${file} was saved with other columns, separators or encoding, so the survey cannot add to it. Rename it, and a new one is begun; edrl sound order reads both.`,
      );
    return (await textAt(size - 1, 1)) === '\n' ? '' : '\n';
  } finally {
    await handle.close();
  }
}

export async function addAnswers(file: string, rows: readonly CsvCell[][]): Promise<void> {
  await appendFile(file, (await leadIn(file)) + toCsv(COLUMNS, rows).slice(HEADER.length));
}

export async function readAnswers(file: string): Promise<readonly Row[]> {
  await addAnswers(file, []);
  return (await readTable(file)).rows;
}
