import { resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { claimFolder, claimFreshFolder } from '../io/write.ts';

/** A folder that is new or empty, or `true` for a fresh one under `runs/`. Without it nothing is written. */
export type Output = string | boolean;

export async function claimOutput(out: Output | undefined, name: string): Promise<string | undefined> {
  if (out === '') throw new InputError('--out is empty. Name a folder, or leave it out.');
  if (!out) return undefined;
  if (out === true) return resolve(await claimFreshFolder('runs', name));
  await claimFolder(out);
  return resolve(out);
}
