import { parse } from 'node:path';
import type { Target } from '../core/target.ts';
import { isRecord, readJson } from '../io/json.ts';
import { checkTarget } from './validate.ts';

/** The target in a file saved from `edrl frame --json`, or undefined for any other file. */
export async function readSavedFrame(file: string): Promise<Target | undefined> {
  const data = await readJson(file).catch(() => undefined);
  if (!isRecord(data) || !Array.isArray(data.frame) || !Array.isArray(data.aesthetics)) return undefined;
  return checkTarget(file, {
    name: parse(file).name,
    kind: 'levels',
    values: data.frame,
    sentence: data.text,
  });
}
