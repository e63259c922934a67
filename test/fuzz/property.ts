import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { expect } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { Random } from '../../src/core/random.ts';
import { scratchFile } from '../support/scratch.ts';
import { pick } from './mutate.ts';

// For a longer or another search: EDRL_FUZZ_RUNS=2000 EDRL_FUZZ_SEED=2 npx vitest run test/fuzz
const RUNS = Number(process.env.EDRL_FUZZ_RUNS ?? 40);
const SEED = Number(process.env.EDRL_FUZZ_SEED ?? 1);

/** A server passes on any error's words, so the runtime's own wording is what shows a fault. */
export const RUNTIME_WORDING =
  /Cannot (read propert|convert|destructure)|is not (a function|iterable)|call stack|Invalid (typed )?array|Received (type|undefined|null)/;

export function assertFinite(value, path = 'the answer') {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${path} is ${value}`);
  if (typeof value === 'object' && value !== null)
    for (const [key, item] of Object.entries(value)) assertFinite(item, `${path}.${key}`);
}

/** Each valid input is read; each mutant gives a finite answer or an InputError. A hang meets the test's timeout. */
export async function fuzz(valid, mutate, read) {
  for (const input of valid) assertFinite(await read(input));
  const faults = new Map();
  for (let run = 0; run < RUNS; run++) {
    const random = new Random(SEED, `fuzz ${run}`);
    const input = mutate(random, pick(random, valid));
    try {
      assertFinite(await read(input));
    } catch (error) {
      if (error instanceof InputError) continue;
      const cause = String(error.stack).split('\n').slice(0, 4).join('\n');
      faults.set(
        cause,
        `Run ${run}: ${cause}\n${inspect(input, { depth: 5, breakLength: Infinity }).slice(0, 400)}`,
      );
    }
  }
  expect(faults.size, [...faults.values()].slice(0, 5).join('\n\n')).toBe(0);
  expect({}.polluted).toBeUndefined();
}

/** Hands `read` each input as a file. */
export function asFile(name, read) {
  const file = scratchFile(name, '');
  return (contents) => {
    writeFileSync(file, contents);
    return read(file, contents);
  };
}

export const sample = (name) => fileURLToPath(new URL(`../formats/v1/${name}`, import.meta.url));
