import { expect, test } from 'vitest';
import { readJson, readStamped, stamp } from '../../src/io/json.ts';
import { scratchFile } from '../support/scratch.ts';

test('reads UTF-16, and brackets in text are not nesting', async () => {
  const value = { é: `"${'['.repeat(200)}` };
  const bytes = Buffer.from(`\ufeff${JSON.stringify(value)}`, 'utf16le');
  expect(await readJson(scratchFile('a.json', bytes))).toEqual(value);
});

test.each([
  ['{\n"a": 1,\n"b": oops\n}', /line 3.*oops/],
  ['[\n1,\n]', /line 3/],
  ['[\n1\n', /line 2.*ends too early/],
  ['['.repeat(101), /nests deeper/],
  ['', /empty/],
])('refuses %j', (text, message) => expect(readJson(scratchFile('a.json', text))).rejects.toThrow(message));

test('a stamp admits its own format, up to the known version', async () => {
  const file = scratchFile('a.json', JSON.stringify(stamp('run', 2, { seed: 0 })));
  expect(await readStamped(file, 'run', 3)).toEqual({ format: 'edrl-run', formatVersion: 2, seed: 0 });
  await expect(readStamped(file, 'run', 1)).rejects.toThrow(/version 2/);
  await expect(readStamped(file, 'model', 2)).rejects.toThrow(/edrl-run.*edrl-model/);
});

test('refuses more lists and objects than memory would hold', () =>
  expect(readJson(scratchFile('a.json', `[${'{},'.repeat(8_000_000)}0]`))).rejects.toThrow(
    'limit of 8000000 lists and objects',
  ));
