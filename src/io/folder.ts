import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, onPath } from './file-error.ts';
import { isLock } from './lock.ts';
import { isTemporary } from './write.ts';

const NAME_LENGTH = 60;

/** The names in a folder, without locks and unfinished writes. */
export async function storedNames(folder: string): Promise<string[]> {
  const names = await onPath('read', folder, () => readdir(folder));
  return names.filter((name) => !isLock(name) && !isTemporary(name));
}

/** Removes what killed writes left. Only for the holder of the folder's lock. */
export function clearTemporaries(folder: string): Promise<void> {
  return onPath('write', folder, async () => {
    for (const name of (await readdir(folder)).filter(isTemporary))
      await rm(join(folder, name), { force: true });
  });
}

export async function makeFolder(folder: string): Promise<void> {
  await onPath('write', folder, () => mkdir(folder, { recursive: true }));
}

/** Makes the first of `name`, `name-2`, ... that does not exist in `parent`. */
export async function makeFreshFolder(parent: string, name: string): Promise<string> {
  const base = safeName(name);
  await makeFolder(parent);
  return onPath('write', parent, async () => {
    for (let number = 1; ; number++) {
      const folder = join(parent, number === 1 ? base : `${base}-${number}`);
      try {
        await mkdir(folder);
        return folder;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
    }
  });
}

function safeName(name: string): string {
  const words = name.normalize('NFC').replace(/[^\p{L}\p{N}_]+/gu, '-');
  const safe = [...words].slice(0, NAME_LENGTH).join('').replace(/^-|-$/g, '') || 'run';
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(safe) ? `${safe}-run` : safe;
}
