import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCorpus } from '../../../dist/affect/corpus/load.js';
import { InputError } from '../../../dist/core/errors.js';
import { readArguments } from './arguments.mjs';

const BESIDE_CHECKOUT = fileURLToPath(new URL('../../../../shared/data/again/solid.csv', import.meta.url));

/** Solid Rally's corpus and its `source`, a value for --corpus. Without it, says that `what` is skipped. */
export async function findSolid(what) {
  const { corpus: named } = readArguments();
  const sources = named
    ? [existsSync(named) ? resolve(named) : named]
    : ['again-solid', ...[BESIDE_CHECKOUT].filter(existsSync)];
  for (const source of sources) {
    try {
      return { source, corpus: await loadCorpus(source) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (source === 'again-solid' && !named) continue;
      console.error(error.message);
      process.exit(2);
    }
  }
  console.log(`Skipped ${what}: run "edrl corpus fetch again-solid", or give --corpus FILE.`);
  return undefined;
}
