import { existsSync } from 'node:fs';
import { InputError, quote } from '../core/errors.ts';
import type { Target } from '../core/target.ts';
import { isRecord } from '../io/json.ts';
import { readTargetFile } from './file.ts';
import { isNumberList, nameOfNumbers, parseNumberList } from './numbers.ts';
import { PRESETS } from './presets.ts';
import { checkTarget } from './validate.ts';

const FORMS = `Give a preset (${PRESETS.map(({ name }) => name).join(', ')}), numbers such as 0,1,2,1, or a CSV or JSON file.`;

export interface TargetOptions {
  /** Numbers and files hold changes (0..1), not levels. */
  readonly changes?: boolean;
}

/** The target meant by a preset's name, a list of numbers, a file's path, or a target itself. */
export async function resolveTarget(
  spec: string | readonly number[] | Target,
  options: TargetOptions = {},
): Promise<Target> {
  const kind = options.changes ? 'changes' : 'levels';
  const fromNumbers = (values: readonly number[]): Target =>
    checkTarget('The target', { name: nameOfNumbers(values), kind, values });
  if (Array.isArray(spec)) return fromNumbers(spec);
  if (isRecord(spec)) return checkTarget('The target', { name: 'target', kind, ...(spec as object) });
  if (typeof spec !== 'string') throw new InputError(`${quote(spec)} is not a target. ${FORMS}`);

  const text = spec.trim();
  if (text === '') throw new InputError(`The target is empty. ${FORMS}`);
  const preset = PRESETS.find(({ name }) => name === text.toLowerCase());
  if (preset) return { ...preset, values: [...preset.values] };
  if (isNumberList(text)) return fromNumbers(parseNumberList('The target', text));
  if (existsSync(spec)) return readTargetFile(spec, kind);
  if (/[\\/]|\.[a-z]\w*$/i.test(text)) return readTargetFile(text, kind);
  // A list with a fault in it: parsing names the fault.
  if (/[,;]|^[-+]?(nan|inf(inity)?)$/i.test(text)) return fromNumbers(parseNumberList('The target', text));
  throw new InputError(`Unknown target ${quote(text)}. ${FORMS}`);
}
