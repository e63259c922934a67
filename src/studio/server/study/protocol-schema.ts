import { z } from 'zod';
import { InputError, quote } from '../../../core/errors.ts';
import { GIVEN_LEVEL } from '../recording/level.ts';

export const MAX_QUESTIONS = 100;
export const MAX_TASKS = 60;
const CONDITIONS = ['ranked', 'random', 'none'] as const;
export type Condition = (typeof CONDITIONS)[number];

/** YAML reads a bare 5 or true as no text, though it is meant as text here. */
const text = (max: number): z.ZodType<string> =>
  z.preprocess(
    (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
    z
      .string({ error: `Give text of 1 to ${max} characters` })
      .trim()
      .min(1)
      .max(max),
  );

const list = <Item extends z.ZodType>(item: Item, min: number, max: number): z.ZodType<z.output<Item>[]> =>
  z.preprocess(
    (value) => (typeof value === 'string' ? [value] : value),
    z
      .array(item, { error: `Give a list of ${min} to ${max} entries` })
      .min(min)
      .max(max),
  );

const QUESTION = z.strictObject(
  { id: text(60), text: text(1000), choices: list(text(200), 2, 50).optional() },
  { error: 'Give id, text and perhaps choices' },
);
const CONDITION = z.preprocess(
  (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
  z.enum(CONDITIONS, { error: `Choose from: ${CONDITIONS.join(', ')}` }),
);
const LEVEL = z.strictObject(
  { file: text(500), name: text(100).optional(), sounds: list(CONDITION, 1, 3).default(['ranked']) },
  { error: 'Give file, and perhaps name and sounds' },
);
const PROTOCOL = z.strictObject(
  {
    format: text(100).default('edrl-study'),
    formatVersion: z.number({ error: 'Give a number' }).default(1),
    title: text(200).default('A study of play'),
    consent: text(50_000),
    questions: list(QUESTION, 0, MAX_QUESTIONS).default([]),
    baseline: z.number({ error: 'Give seconds from 0 to 3600' }).min(0).max(3600).default(30),
    feeling: text(60).optional(),
    seed: z
      .int({ error: 'Give a whole number from 0 to 2147483647' })
      .min(0)
      .max(2 ** 31 - 1)
      .default(0),
    levels: list(LEVEL, 1, MAX_TASKS),
  },
  { error: 'Write it as key: value lines, with consent and levels' },
);

export type Question = z.output<typeof QUESTION>;

export function keyFault(file: string, path: readonly PropertyKey[], message: string): InputError {
  const steps = path.map((step) => (typeof step === 'number' ? `entry ${step + 1}` : `key ${quote(step)}`));
  return new InputError(`${[file, ...steps].join(', ')}: ${message}`);
}

export function checkProtocol(file: string, data: unknown): z.output<typeof PROTOCOL> {
  const { data: protocol, error } = PROTOCOL.safeParse(data);
  if (protocol) return protocol;
  // A misspelt key also leaves a key missing, and is the better thing to name.
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0];
  if (issue.code !== 'unrecognized_keys') throw keyFault(file, issue.path, `${issue.message}.`);
  const { shape } = issue.path.length === 0 ? PROTOCOL : issue.path[0] === 'levels' ? LEVEL : QUESTION;
  const keys = Object.keys(shape).join(', ');
  throw keyFault(file, [...issue.path, issue.keys[0]], `There is no such key. Choose from: ${keys}.`);
}

const FROZEN = z
  .object({
    title: z.string(),
    consent: z.string(),
    questions: z.array(
      z.object({ id: z.string(), text: z.string(), choices: z.array(z.string()).optional() }),
    ),
    baseline: z.number().min(0).max(3600),
    seed: z.int().min(0),
    levels: z.array(z.object({ name: z.string(), feeling: z.string(), level: GIVEN_LEVEL })),
    tasks: z.array(z.object({ level: z.int().min(0), condition: z.enum(CONDITIONS) })).min(1),
  })
  .refine(({ levels, tasks }) => tasks.every(({ level }) => level < levels.length), { path: ['tasks'] });

/** Checks the copy that the studio stored with a study's first link. */
export function checkFrozen(file: string, protocol: unknown): void {
  const issue = FROZEN.safeParse(protocol).error?.issues[0];
  if (issue)
    throw keyFault(
      file,
      issue.path,
      'This is damaged. Restore the file, or save the protocol under a new name.',
    );
}
