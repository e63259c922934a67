import { resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { storedKind } from '../experiment/store/stored-file.ts';
import { clearTemporaries, makeFolder, makeFreshFolder, storedNames } from '../io/folder.ts';
import { lockFolder } from '../io/lock.ts';

/** A folder's path, or `true` for a fresh one under `runs/`. Without it nothing is written. */
export type Output = string | boolean;

export interface OutputRequest {
  readonly out?: Output;
  /** Go on with the run in `out`. Without this, the folder must be new or empty. */
  readonly resume?: boolean;
}

/** A folder that this process alone may write, until it lets go. */
export interface OutputFolder {
  readonly path: string;
  release(): Promise<void>;
}

export const resumeHint = (folder: string): string =>
  `To go on from here, give the same command with --out ${JSON.stringify(folder)} --resume.`;

/** `name` is for a fresh folder under `runs/`. */
export async function openOutput(
  { out, resume }: OutputRequest,
  name: string,
  { resumable = true } = {},
): Promise<OutputFolder | undefined> {
  if (out === '') throw new InputError('--out is empty. Name a folder, or leave it out.');
  if (resume && typeof out !== 'string')
    throw new InputError('--resume needs the folder of the run. Name it with --out.');
  if (!out) return undefined;
  const folder = out === true ? await makeFreshFolder('runs', name) : out;
  await makeFolder(folder);
  const path = resolve(folder);
  const release = await lockFolder(path);
  try {
    if (resume) await storedKind(folder);
    else if ((await storedNames(folder)).length > 0) {
      throw new InputError(
        `The folder ${folder} already exists and is not empty. Choose a new or empty folder${resumable ? ', or add --resume to go on with a run in it' : ''}.`,
      );
    }
    await clearTemporaries(folder);
  } catch (error) {
    await release();
    throw error;
  }
  return { path, release };
}
