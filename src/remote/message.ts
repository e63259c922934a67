import type { z } from 'zod';
import { InputError, unknownName } from '../core/errors.ts';
import { LIMITS } from './limits.ts';

export const PROTOCOL_VERSION = 1;

export type Message = Readonly<Record<string, unknown>>;

function nestsBeyond(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const items = Array.isArray(value) ? value : Object.values(value);
  return depth === 0 || items.some((item) => nestsBeyond(item, depth - 1));
}

export function parseMessage(text: string): Message {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError('The message is not JSON. Note that JSON has no NaN or Infinity.');
  }
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new InputError('A message must be a JSON object with a "type".');
  if (nestsBeyond(json, LIMITS.nesting))
    throw new InputError(`A message may nest ${LIMITS.nesting} levels deep at most.`);
  return json as Message;
}

export function typeOf<const Type extends string>(message: Message, types: readonly Type[]): Type {
  const type = types.find((known) => known === message.type);
  if (type) return type;
  throw unknownName('message type', typeof message.type === 'string' ? message.type : '', types);
}

/** Checks `value`, and names the first field that is wrong. */
export function checked<Schema extends z.ZodType>(
  label: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${[label, ...path].join('.')}: ${message.slice(0, 200)}.`);
}
