import { InputError, quote } from '../core/errors.ts';
import { syntaxFaultAt } from './json-syntax.ts';
import { LIMITS } from './limits.ts';
import { countLineEnds, joinBlocks, textBlocks } from './text.ts';

export async function readJson(file: string): Promise<unknown> {
  return parseJson(file, await joinBlocks(file, textBlocks(file, LIMITS.jsonBytes), LIMITS.jsonBytes));
}

/** Parses text that begins at `firstLine` of `file`. */
export function parseJson(file: string, text: string, firstLine = 1): unknown {
  if (text.trim() === '') throw new InputError(`${file} is empty. It should hold JSON.`);
  checkShape(file, text);
  try {
    return JSON.parse(text);
  } catch {
    const at = syntaxFaultAt(text);
    const line = firstLine + countLineEnds(text.slice(0, at).slice(0, text.trimEnd().length));
    const found = text.slice(at, at + 30).split('\n')[0];
    const fault = found
      ? `at ${quote(found)}. Look for a stray or missing comma, a comment, or text without double quotes`
      : 'as it ends too early. Close its brackets, or copy the file again';
    throw new InputError(`${file}, line ${line}: not valid JSON ${fault}.`);
  }
}

/** Refuses what would exhaust the stack or the memory, before it is parsed. */
function checkShape(file: string, text: string): void {
  let [depth, containers] = [0, 0];
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === ']' || char === '}') depth--;
    else if (char === '[' || char === '{') {
      if (++depth > LIMITS.jsonDepth)
        throw new InputError(
          `${file} nests deeper than the limit of ${LIMITS.jsonDepth} levels. Flatten it.`,
        );
      if (++containers > LIMITS.jsonContainers)
        throw new InputError(
          `${file} is over the limit of ${LIMITS.jsonContainers} lists and objects. Use a part of it.`,
        );
    }
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export interface Stamp {
  readonly format: string;
  readonly formatVersion: number;
}

/** Data marked with what it is, ready to store. */
export function stamp<T extends object>(format: string, version: number, data: T): Stamp & T {
  return { format: `edrl-${format}`, formatVersion: version, ...data };
}

/** A stored file of this format, at this version or an older one. */
export async function readStamped(
  file: string,
  format: string,
  version: number,
): Promise<Stamp & Record<string, unknown>> {
  return checkStamp(file, await readJson(file), format, version);
}

export function checkStamp(
  file: string,
  data: unknown,
  format: string,
  version: number,
): Stamp & Record<string, unknown> {
  const wanted = `edrl-${format}`;
  if (!isRecord(data) || data.format !== wanted) {
    const found =
      isRecord(data) && typeof data.format === 'string'
        ? `has the format ${quote(data.format)}`
        : 'names no format';
    throw new InputError(`${file} ${found}. Give a file of the format "${wanted}".`);
  }
  const { formatVersion } = data;
  if (typeof formatVersion !== 'number' || !Number.isInteger(formatVersion) || formatVersion < 1) {
    throw new InputError(`${file}: "formatVersion" must be a whole number from 1 to ${version}.`);
  }
  if (formatVersion > version) {
    throw new InputError(
      `${file} is version ${formatVersion} of "${wanted}", but this edrl reads up to version ${version}. Update edrl.`,
    );
  }
  return { ...data, format: wanted, formatVersion };
}
