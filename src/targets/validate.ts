import { InputError, quote, textOf } from '../core/errors.ts';
import type { Target } from '../core/target.ts';
import { MAX_SENTENCE_LENGTH } from './frames/sentence.ts';

export const MAX_VALUES = 1_000_000;
/** Far beyond any scale of feeling, and low enough that differences and their squares stay finite. */
const MAX_MAGNITUDE = 1e100;

/** A checked copy of a target. `source` opens each message. */
export function checkTarget(
  source: string,
  given: Record<keyof Target, unknown> | Record<string, unknown>,
): Target {
  const { name, kind, values, sentence } = given;
  if (kind !== 'levels' && kind !== 'changes') {
    throw new InputError(`${source} has the kind ${quote(kind)}. Choose from: levels, changes.`);
  }
  if (!Array.isArray(values) || values.length === 0) {
    throw new InputError(`${source} holds no values. Give at least one number.`);
  }
  if (values.length > MAX_VALUES) {
    throw new InputError(`${source} has over the limit of ${MAX_VALUES} values. Give fewer.`);
  }
  for (const [index, value] of values.entries()) checkValue(`${source}, value ${index + 1}`, value, kind);
  const target: Target = { name: textOf(name), kind, values: [...values] };
  if (sentence === undefined || sentence === null) return target;
  if (typeof sentence !== 'string' || sentence.length > MAX_SENTENCE_LENGTH) {
    throw new InputError(
      `${source} has the sentence ${quote(sentence)}. Give text of up to ${MAX_SENTENCE_LENGTH} characters, or leave it out.`,
    );
  }
  return { ...target, sentence };
}

export function checkValue(place: string, value: unknown, kind: Target['kind']): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError(`${place}: ${quote(value)} is not a finite number. Put a number there.`);
  }
  if (kind === 'changes' && (value < 0 || value > 1)) {
    throw new InputError(
      `${place}: ${value} is outside 0..1, where changes lie. If these are levels, leave out --target-changes.`,
    );
  }
  if (Math.abs(value) > MAX_MAGNITUDE) {
    throw new InputError(`${place}: ${value} is over the limit of ${MAX_MAGNITUDE}. Use a smaller scale.`);
  }
  return value;
}
