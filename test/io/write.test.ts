import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { makeFolder, makeFreshFolder } from '../../src/io/folder.ts';
import { writeAtomic, writeNew } from '../../src/io/write.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

test('only writeAtomic replaces, and nothing is left behind', async () => {
  const file = join(scratchFolder(), 'deep', 'a.txt');
  await writeNew(file, 'one');
  await writeAtomic(file, 'two');
  await expect(writeNew(file, 'three')).rejects.toThrow(/already exists/);
  await expect(writeAtomic(file, 5)).rejects.toThrow(TypeError);
  expect(readFileSync(file, 'utf8')).toBe('two');
  expect(readdirSync(dirname(file))).toEqual(['a.txt']);
});

test('a path through a file is bad input', async () => {
  const file = scratchFile('a', '');
  await expect(writeAtomic(join(file, 'b'), '')).rejects.toBeInstanceOf(InputError);
  await expect(makeFolder(file)).rejects.toThrow(/not a folder/);
});

test('fresh folders are numbered, and stay inside their parent', async () => {
  const parent = scratchFolder();
  const folders = await Promise.all([1, 2, 3].map(() => makeFreshFolder(parent, '../a b')));
  expect(folders.sort()).toEqual(['a-b', 'a-b-2', 'a-b-3'].map((name) => join(parent, name)));
});
