import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openJournal, readJournal } from '../../src/io/journal.ts';
import { scratchFolder } from '../support/scratch.ts';

const FORMAT = { name: 'notes', version: 1 };
const ENTRIES = [{ text: 'é\n' }, { value: 0.25 }];

async function written() {
  const file = join(scratchFolder(), 'notes.jsonl');
  const append = await openJournal(file, FORMAT, () => {});
  for (const entry of ENTRIES) await append(entry);
  return file;
}

async function entriesOf(file) {
  const entries = [];
  await readJournal(file, FORMAT, (entry) => entries.push(entry));
  return entries;
}

test('cut at any byte, it keeps its whole lines and takes more', async () => {
  const file = await written();
  const bytes = readFileSync(file);
  for (let length = 0; length <= bytes.length; length++) {
    const kept = bytes.subarray(0, length);
    writeFileSync(file, kept);
    await (await openJournal(file, FORMAT, () => {}))({ last: true });
    const whole = Math.max(0, kept.filter((byte) => byte === 10).length - 1);
    expect(await entriesOf(file)).toEqual([...ENTRIES.slice(0, whole), { last: true }]);
  }
});

test.each([
  ['0.25', '0.26', /line 3 is damaged/],
  ['{"text"', '{text"', /line 2 is damaged/],
  ['"formatVersion":1', '"formatVersion":2', /Update edrl/],
])('refuses %s changed to %s', async (from, to, message) => {
  const file = await written();
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  await expect(entriesOf(file)).rejects.toThrow(message);
});
