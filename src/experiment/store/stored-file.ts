import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { storedNames } from '../../io/folder.ts';
import { isRecord, readJson, readStamped } from '../../io/json.ts';

/** The first file that a run stores. Its format says what kind of run the folder holds. */
export const SETTINGS_FILE = 'settings.json';

export type RunKind = 'design' | 'comparison' | 'training';

const KINDS = new Map<unknown, RunKind>([
  ['edrl-settings', 'design'],
  ['edrl-comparison', 'comparison'],
  ['edrl-training', 'training'],
]);

/** What a folder holds, or undefined if nothing is stored in it. Refuses a folder of anything else. */
export async function storedKind(folder: string): Promise<RunKind | undefined> {
  if ((await storedNames(folder)).length === 0) return undefined;
  const file = join(folder, SETTINGS_FILE);
  const settings = existsSync(file) ? await readJson(file) : undefined;
  const kind = isRecord(settings) ? KINDS.get(settings.format) : undefined;
  if (kind) return kind;
  throw new InputError(
    `The folder ${folder} holds no design or comparison: it has no ${SETTINGS_FILE} that edrl wrote. Choose another folder.`,
  );
}

/** Whether a folder holds a run of this kind, as against nothing. */
export async function holds(folder: string, wanted: RunKind): Promise<boolean> {
  const kind = await storedKind(folder);
  if (kind && kind !== wanted)
    throw new InputError(`The folder ${folder} holds a ${kind}, not a ${wanted}. Choose another folder.`);
  return kind !== undefined;
}

/** A stamped file's data, checked against a schema but with its keys in their stored order. */
export async function readStored<T>(
  file: string,
  format: string,
  version: number,
  schema: z.ZodType<T>,
): Promise<T> {
  const { format: _format, formatVersion: _version, ...data } = await readStamped(file, format, version);
  const fault = schema.safeParse(data).error?.issues[0];
  if (!fault) return data as T;
  throw new InputError(
    `${file} is damaged at "${fault.path.join('.')}" (${fault.message}). Restore it, or run again in another folder.`,
  );
}
