import { randomUUID } from 'node:crypto';
import { link, mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { codeOf, fileError } from './file-error.ts';

type Data = string | Uint8Array;

/** What a write leaves behind when its process is killed. */
export const isTemporary = (name: string): boolean => /^\.edrl-[\da-f-]{36}\.tmp$/.test(name);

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
