import { z } from 'zod';
import { InputError, quote, unknownName } from './errors.ts';

export type OptionValues = Readonly<Record<string, unknown>>;

/** What text from a command line could stand for, most literal last. */
function readings(value: unknown): unknown[] {
  if (typeof value !== 'string') return [value];
  const text = value.trim().toLowerCase();
  if (text === 'true' || text === 'false') return [text === 'true', value];
  return text !== '' && Number.isFinite(Number(text)) ? [Number(text), value] : [value, text];
}

/** Checks one value against its schema. Text is read as a number or a switch where the schema wants one. */
export function parseOption<Schema extends z.core.$ZodType>(
  label: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const attempts = readings(value).map((reading) => z.safeParse(schema, reading));
  const accepted = attempts.find((attempt) => attempt.success);
  if (accepted) return accepted.data;
  if (value === undefined) throw new InputError(`${label} needs a value: ${describeValues(schema)}.`);
  throw new InputError(
    `${label} cannot be ${quote(value)}. Give ${describeValues(schema, attempts[0].error?.issues[0].message)}.`,
  );
}

/** Checks the options of `owner` and fills in the defaults. An unknown key is refused. */
export function parseOptions<Shape extends z.ZodRawShape>(
  owner: string,
  shape: Shape,
  given: OptionValues = {},
): z.output<z.ZodObject<Shape>> {
  const stray = Object.keys(given).find((key) => !Object.hasOwn(shape, key));
  if (stray !== undefined) {
    if (Object.keys(shape).length === 0)
      throw new InputError(`${owner} takes no options; remove ${quote(stray)}.`);
    throw unknownName(`option of ${owner}`, stray, Object.keys(shape));
  }
  const entries = Object.entries(shape).map(([key, schema]) => [
    key,
    parseOption(`The option ${key} of ${owner}`, schema, given[key]),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** What a schema accepts, in words. */
export function describeValues(schema: z.core.$ZodType, otherwise = 'another value'): string {
  const json = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  if (json.enum) return `one of ${json.enum.join(', ')}`;
  if (json.type === 'boolean') return 'true or false';
  if (json.type !== 'integer' && json.type !== 'number') return json.type === 'string' ? 'text' : otherwise;
  const bounded = (bound: unknown): boolean =>
    typeof bound === 'number' && Math.abs(bound) < Number.MAX_SAFE_INTEGER;
  return [
    json.type === 'integer' ? 'a whole number' : 'a number',
    bounded(json.minimum) && `from ${json.minimum}`,
    bounded(json.exclusiveMinimum) && `above ${json.exclusiveMinimum}`,
    bounded(json.maximum) && `up to ${json.maximum}`,
    bounded(json.exclusiveMaximum) && `below ${json.exclusiveMaximum}`,
  ]
    .filter(Boolean)
    .join(' ');
}
