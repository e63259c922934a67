import { readFile } from 'node:fs/promises';
import { InputError, messageOf } from '../../core/errors.ts';
import { sha256 } from '../../io/sha256.ts';
import { cachedFile, type KnownCorpus } from './known.ts';

export async function cacheState(corpus: KnownCorpus): Promise<'good' | 'damaged' | 'absent'> {
  try {
    return sha256(await readFile(cachedFile(corpus))) === corpus.hash ? 'good' : 'damaged';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'absent';
    throw new InputError(
      `The cache cannot be read (${messageOf(error)}). Set EDRL_CACHE to a folder that you can use.`,
    );
  }
}

/** The checked copy of a fetched corpus. */
export async function fetchedFile(corpus: KnownCorpus): Promise<string> {
  const state = await cacheState(corpus);
  if (state === 'good') return cachedFile(corpus);
  const cause =
    state === 'absent'
      ? `The corpus ${corpus.name} is not fetched yet.`
      : `The copy of ${corpus.name} in ${cachedFile(corpus)} is damaged.`;
  throw new InputError(`${cause} Run: edrl corpus fetch ${corpus.name}`);
}
