import { randomUUID } from 'node:crypto';
import { link, mkdir, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { codeOf, fileError } from './file-error.ts';

type Data = string | Uint8Array;

/** Stays in a claimed folder, so that a second claim fails even before anything else is written. */
const CLAIM_FILE = '.edrl-claim';
const NAME_LENGTH = 60;

/** Replaces a file in one step: a reader sees the old contents or the new, never a part. */
export async function writeAtomic(file: string, data: Data): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (!existing) return writeThenPublish(file, data, rename);
  if (existing.isFile()) return writeThenPublish(await realpath(file), data, rename, existing.mode);
  // A pipe or a device must be written to, not replaced.
  await writeFile(file, data).catch((error) => {
    throw fileError(error, 'write', file);
  });
}

/** Like `writeAtomic`, but never replaces a file. */
export function writeNew(file: string, data: Data): Promise<void> {
  return writeThenPublish(file, data, async (temporary) => {
    try {
      await link(temporary, file).catch(async (error) => {
        if (codeOf(error) === 'EEXIST') throw error;
        // FAT and some network disks have no hard links: reserve the name instead.
        await writeFile(file, '', { flag: 'wx' });
        await rename(temporary, file);
      });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      throw new InputError(`${file} already exists. Choose another name, or move it away.`);
    }
  });
}

export function writeJson(file: string, value: unknown): Promise<void> {
  return writeAtomic(file, `${JSON.stringify(value, null, 2)}\n`);
}

async function writeThenPublish(
  file: string,
  data: Data,
  publish: (temporary: string, file: string) => Promise<void>,
  mode?: number,
): Promise<void> {
  const temporary = join(dirname(file), `.edrl-${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(file), { recursive: true });
    const handle = await open(temporary, 'wx', mode);
    try {
      await handle.writeFile(data);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await publish(temporary, file);
  } catch (error) {
    throw fileError(error, 'write', file);
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined);
  }
}

/** Takes a new or empty folder. Of several processes that try at once, one succeeds. */
export async function claimFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    if ((await readdir(folder)).length === 0 && (await markClaimed(folder))) return;
  } catch (error) {
    throw fileError(error, 'write', folder);
  }
  throw new InputError(`The folder ${folder} already exists and is not empty. Choose a new or empty folder.`);
}

/** Makes and claims the first of `name`, `name-2`, ... that does not exist in `parent`. */
export async function claimFreshFolder(parent: string, name: string): Promise<string> {
  const base = safeName(name);
  try {
    await mkdir(parent, { recursive: true });
    for (let number = 1; ; number++) {
      const folder = join(parent, number === 1 ? base : `${base}-${number}`);
      if ((await isCreated(mkdir(folder))) && (await markClaimed(folder))) return folder;
    }
  } catch (error) {
    throw fileError(error, 'write', parent);
  }
}

function markClaimed(folder: string): Promise<boolean> {
  return isCreated(writeFile(join(folder, CLAIM_FILE), '', { flag: 'wx' }));
}

async function isCreated(creation: Promise<unknown>): Promise<boolean> {
  try {
    await creation;
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function safeName(name: string): string {
  const words = name.normalize('NFC').replace(/[^\p{L}\p{N}_]+/gu, '-');
  const safe = [...words].slice(0, NAME_LENGTH).join('').replace(/^-|-$/g, '') || 'run';
  // Windows keeps these names for devices.
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(safe) ? `${safe}-run` : safe;
}
