import { createReadStream, existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { InputError } from '../core/errors.ts';
import { onPath } from './file-error.ts';
import { checkStamp, isRecord, stamp } from './json.ts';
import { LIMITS } from './limits.ts';
import { sha256 } from './sha256.ts';
import { writeAtomic } from './write.ts';

const LF = 10;

export interface JournalFormat {
  readonly name: string;
  readonly version: number;
}

const checksum = (entry: unknown): string => sha256(JSON.stringify(entry)).slice(0, 16);

const damaged = (file: string, line: number): InputError =>
  new InputError(
    `${file}, line ${line} is damaged. Delete ${line === 1 ? 'the file' : 'that line'}, and --resume will repeat its work.`,
  );

/** The lines that were written to their end. */
async function* wholeLines(file: string): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      yield Buffer.concat([...held, chunk.subarray(start, end + 1)]);
      [held, heldBytes, start] = [[], 0, end + 1];
    }
    held.push(chunk.subarray(start));
    heldBytes += chunk.length - start;
    if (heldBytes > LIMITS.jsonBytes) throw new InputError(`${file} has an endless line. Restore the file.`);
  }
}

function parseLine(file: string, line: number, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(file, line);
  }
}

/** Visits each entry, and gives the length in bytes of the journal without any torn last line. */
export async function readJournal<Entry>(
  file: string,
  format: JournalFormat,
  visit: (entry: Entry) => void,
): Promise<number> {
  let [line, length] = [0, 0];
  if (!existsSync(file)) return length;
  await onPath('read', file, async () => {
    for await (const bytes of wholeLines(file)) {
      const text = bytes.toString('utf8').trim();
      length += bytes.length;
      if (++line === 1) checkStamp(file, parseLine(file, line, text), format.name, format.version);
      else if (text !== '') {
        const data = parseLine(file, line, text);
        if (!isRecord(data) || !data.entry || data.checksum !== checksum(data.entry))
          throw damaged(file, line);
        visit(data.entry as Entry);
      }
    }
  });
  return length;
}

/** Visits the entries so far, and gives the function that adds one. Its calls must not overlap. */
export async function openJournal<Entry>(
  file: string,
  format: JournalFormat,
  visit: (entry: Entry) => void,
): Promise<(entry: Entry) => Promise<void>> {
  let length = await readJournal(file, format, visit);
  if (length === 0) {
    const header = `${JSON.stringify(stamp(format.name, format.version, {}))}\n`;
    await writeAtomic(file, header);
    length = Buffer.byteLength(header);
  }
  const append = (text: string): Promise<void> =>
    onPath('write', file, async () => {
      const handle = await open(file, 'r+');
      try {
        // Drops a line that a kill or a full disk cut short.
        await handle.truncate(length);
        const bytes = Buffer.from(text);
        for (let done = 0; done < bytes.length; )
          done += (await handle.write(bytes, done, bytes.length - done, length + done)).bytesWritten;
        await handle.datasync();
        length += bytes.length;
      } finally {
        await handle.close();
      }
    });
  await append('');
  return (entry) => append(`${JSON.stringify({ checksum: checksum(entry), entry })}\n`);
}
