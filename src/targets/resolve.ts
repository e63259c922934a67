import { existsSync } from 'node:fs';
import { InputError, quote } from '../core/errors.ts';
import type { Target } from '../core/target.ts';
import { isRecord } from '../io/json.ts';
import { readTargetFile } from './file.ts';
import { AESTHETIC_NAMES } from './frames/aesthetics.ts';
import { frame } from './frames/frame.ts';
import { isSentence } from './frames/sentence.ts';
import { isNumberList, nameOfNumbers, parseNumberList } from './numbers.ts';
import { PRESETS, presetTarget } from './presets.ts';
import { checkTarget } from './validate.ts';

const FORMS = `Give a preset (${PRESETS.map(({ name }) => name).join(', ')}), a sentence with an aesthetic (${AESTHETIC_NAMES}), numbers such as 0,1,2,1, or a CSV or JSON file.`;

export interface TargetOptions {
  /** Numbers and files hold changes (0..1), not levels. */
  readonly changes?: boolean;
  /** How many rooms a preset or sentence gets. Numbers and files keep their own length. */
  readonly length?: number;
}

/** The target meant by a preset's name, a sentence, a list of numbers, a file's path, or a target itself. */
export async function resolveTarget(
  spec: string | readonly number[] | Target,
  options: TargetOptions = {},
): Promise<Target> {
  const kind = options.changes ? 'changes' : 'levels';
  const fromNumbers = (values: readonly number[]): Target => ({
    ...checkTarget('The target', { kind, values }),
    name: nameOfNumbers(values),
  });
  if (Array.isArray(spec)) return fromNumbers(spec);
  if (isRecord(spec)) return checkTarget('The target', { name: 'target', kind, ...(spec as object) });
  if (typeof spec !== 'string') throw new InputError(`${quote(spec)} is not a target. ${FORMS}`);

  const text = spec.trim();
  if (text === '') throw new InputError(`The target is empty. ${FORMS}`);
  const preset = presetTarget(text, options.length);
  if (preset) return preset;
  if (isNumberList(text)) return fromNumbers(parseNumberList('The target', text));
  if (isPath(text)) return readTargetFile(existsSync(spec) ? spec : text, kind);
  // Like a preset, a sentence wins over a file or run folder that happens to have its name.
  if (isSentence(text)) return evolvedTarget(text, options);
  if (existsSync(spec)) return readTargetFile(spec, kind);
  // Parsing names the fault.
  if (isFaultyList(text)) return fromNumbers(parseNumberList('The target', text));
  throw new InputError(`Unknown target ${quote(text)}. ${FORMS}`);
}

function isPath(text: string): boolean {
  return /[\\/]|(?<!\.)\.[a-z]\w*$/i.test(text.replace(/\s(?:and\/or|rising\/falling)\b/gi, ' '));
}

function isFaultyList(text: string): boolean {
  if (/^[-+]?(nan|inf(inity)?)$/i.test(text)) return true;
  const hasProse = /\p{L}\s+\p{L}/u.test(text) || (/\p{L}/u.test(text) && !/\d/.test(text));
  return /[,;]/.test(text) && !hasProse;
}

function evolvedTarget(sentence: string, { length }: TargetOptions): Target {
  const { frame: values, aesthetics, operator, text } = frame({ sentence, rooms: length });
  return { name: aesthetics.join(`-${operator}-`), kind: 'levels', values, sentence: text };
}
