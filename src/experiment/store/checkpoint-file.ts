import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { constants, gunzip, gzip } from 'node:zlib';
import type { Notify } from '../../core/notices.ts';
import { onPath } from '../../io/file-error.ts';
import { checkStamp, stamp } from '../../io/json.ts';
import { MEGABYTE } from '../../io/limits.ts';
import { writeAtomic } from '../../io/write.ts';

const VERSION = 1;
/** About the longest string that Node can make, and so the largest state that could have been saved. */
const MAX_BYTES = 512 * MEGABYTE;

/** `owner` names the run, so that a file from another one is never taken for its own. */
export async function writeCheckpoint(file: string, owner: string, state: unknown): Promise<void> {
  const text = JSON.stringify(stamp('checkpoint', VERSION, { owner, state }));
  await writeAtomic(file, await promisify(gzip)(text, { level: constants.Z_BEST_SPEED }));
}

/** A checkpoint only saves time, so a damaged one, which gzip's checksum shows, costs a notice and no more. */
export async function readCheckpoint<State>(
  file: string,
  owner: string,
  notify?: Notify,
): Promise<State | undefined> {
  if (!existsSync(file)) return undefined;
  const bytes = await onPath('read', file, () => readFile(file));
  const data: unknown = await promisify(gunzip)(bytes, { maxOutputLength: MAX_BYTES })
    .then((text) => JSON.parse(text.toString('utf8')))
    .catch(() => undefined);
  const stored = data === undefined ? undefined : checkStamp(file, data, 'checkpoint', VERSION);
  if (stored?.owner === owner) return stored.state as State;
  notify?.(`${file} ${stored ? 'belongs to another run' : 'is damaged'}, so its search starts again.`);
  return undefined;
}
