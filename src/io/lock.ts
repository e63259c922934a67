import { randomBytes, randomInt } from 'node:crypto';
import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../core/errors.ts';
import { onPath } from './file-error.ts';
import { hostId, isRunning, startId } from './process-identity.ts';

const PREFIX = '.edrl-lock-';
/** Version, host, process id, its start, and a random part. The file is empty, so it cannot be torn. */
const NAME = /^\.edrl-lock-v1-(\w+)-(\d+)-(\w+)-\w+$/;
const ATTEMPTS = 10;

export const isLock = (name: string): boolean => name.startsWith(PREFIX);

/** Who else holds or wants the folder, in words. Clears away the locks of dead processes. */
async function findRival(folder: string, own: string, host: string): Promise<string | undefined> {
  for (const name of (await readdir(folder)).filter((name) => isLock(name) && name !== own)) {
    const [, itsHost, pid, start] = NAME.exec(name) ?? [];
    const file = join(folder, name);
    if (itsHost !== host) return `edrl on another machine or container. If that has ended, delete ${file}`;
    if (await isRunning(Number(pid), start))
      return `another edrl (process ${pid}). Wait for it to end, or choose another folder`;
    await rm(file, { force: true });
  }
  return undefined;
}

/**
 * Takes a folder for this process alone, and gives the function that lets it go. Each contender makes its own
 * file and then looks for others, so two can never both see none. No name is used twice, so clearing a dead
 * lock cannot remove a live one.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const [host, start] = await Promise.all([hostId(), startId(process.pid)]);
  const own = `${PREFIX}v1-${host}-${process.pid}-${start}-${randomBytes(6).toString('hex')}`;
  const release = (): Promise<void> => rm(join(folder, own), { force: true });
  return onPath('write', folder, async () => {
    for (let attempt = 1; ; attempt++) {
      await writeFile(join(folder, own), '', { flag: 'wx' });
      const rival = await findRival(folder, own, host).catch(async (error) => {
        await release();
        throw error;
      });
      if (!rival) return release;
      await release();
      if (attempt === ATTEMPTS) throw new InputError(`The folder ${folder} is in use by ${rival}.`);
      // Contenders that saw each other both step back, for different times.
      await sleep(randomInt(1, 15 * attempt));
    }
  });
}
