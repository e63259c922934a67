import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { quote } from '../../core/errors.ts';
import { sha256 } from '../../io/sha256.ts';
import type { RunRecord } from '../compare/comparison.ts';
import type { Job, JobData } from '../compare/job.ts';
import type { Checkpoint } from '../search.ts';

/** Raise it whenever the keys in Redis, or what they hold, change. */
const PROTOCOL = 1;
const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));

export const VERSION = `${version} (protocol ${PROTOCOL})`;
export const PREFIX = 'edrl';
/** Each version has a queue of its own, so a worker of another never sees a job. */
export const QUEUE = `runs-${version}-p${PROTOCOL}`;

/** All that BullMQ carries: where to find a job and its data. They expire with their comparison. */
export const TICKET = z.strictObject({
  comparison: z.uuid(),
  run: z.string().regex(/^\d{1,15}$/),
  data: z.hash('sha256').nullable(),
});
export type Ticket = z.infer<typeof TICKET>;

const count = z.int().min(0);
const name = z.string().regex(/^[\w -]{1,100}$/, 'expected a plain name');
/** Words and numbers, with commas between. No path, file name or URL has this form. */
const PLAIN_TEXT = /^(?:\s*(?:[\w-]+|[+-]?\d*\.\d+(?:e[+-]?\d+)?)\s*(?:,|$))*$/i;
const scalar = z.union([z.number(), z.boolean(), z.string().max(200)]);
const optionValue = z
  .union([scalar, z.array(scalar).max(1000)])
  .refine(
    (value) => [value].flat().every((item) => typeof item !== 'string' || PLAIN_TEXT.test(item)),
    'a queued option is a number or a plain word, never a path or an address',
  );

const CHECKPOINT = z.looseObject({
  designer: z.unknown().optional(),
  progress: z.looseObject({
    evaluations: count,
    infeasible: count,
    seconds: z.number(),
    improvements: z.array(z.looseObject({ evaluation: count })),
  }),
});

/**
 * What a worker agrees to run. Names are looked up among the built-in parts and those its operator loaded; the
 * target must be values, since text could name a file; and any other key, such as `corpus`, is refused.
 */
const JOB = z.strictObject({
  game: name,
  designer: name,
  model: name.optional(),
  plugins: z.record(name, z.hash('sha256')).optional(),
  set: z.record(z.string().max(100), optionValue.optional()),
  target: z.strictObject({
    name: z.string(),
    kind: z.enum(['levels', 'changes']),
    values: z.array(z.number()).min(1),
    sentence: z.string().optional(),
  }),
  cluster: z.string(),
  threshold: z.number().optional(),
  plays: count,
  playSeed: count,
  supportPenalty: z.number().min(0),
  judges: z.array(name).max(20),
  budget: count,
  seed: count,
  checkpoint: CHECKPOINT.optional(),
} satisfies Record<keyof Job, z.ZodType>);

const CORPUS = z.looseObject({
  name: z.string(),
  hash: z.string(),
  features: z.array(z.string()),
  sessions: z.array(
    z.looseObject({
      player: z.string(),
      windows: z.array(z.array(z.number().nullable())),
      labels: z.array(z.number()),
    }),
  ),
  modelLabelled: z.boolean(),
});

/** What a worker tells a comparison about one run. */
export type Report =
  | { readonly type: 'progress'; readonly evaluations: number }
  | { readonly type: 'checkpoint'; readonly checkpoint: Checkpoint }
  | { readonly type: 'done'; readonly record: RunRecord }
  | { readonly type: 'failed'; readonly message: string };

const REPORT = z.discriminatedUnion('type', [
  z.object({ type: z.literal('progress'), evaluations: count }),
  z.object({ type: z.literal('checkpoint'), checkpoint: CHECKPOINT }),
  z.object({
    type: z.literal('done'),
    record: z.looseObject({
      reward: z.number(),
      accuracy: z.number().nullable(),
      evaluations: count,
      trace: z.array(z.number()),
      target: z.array(z.number()),
      improvements: z.array(z.looseObject({ evaluation: count })),
    }),
  }),
  z.object({ type: z.literal('failed'), message: z.string() }),
]);

/** Gives the data as it was sent, since a schema's output would reorder its keys. */
function read<T>(what: string, schema: z.ZodType, text: string): T {
  let data: T;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Error(`The ${what} was refused: it is not JSON. Check what else writes to this Redis.`);
  }
  const issue = schema.safeParse(data).error?.issues[0];
  if (issue) throw new Error(`The ${what} was refused at ${quote(issue.path.join('.'))}: ${issue.message}.`);
  return data;
}

export const readJob = (text: string): Job => read('job', JOB, text);
export const readReport = (text: string): Report => read("worker's report", REPORT, text);

export function readData(text: string, hash: string): JobData {
  if (sha256(text) !== hash)
    throw new Error('The corpus or model arrived damaged: it does not match its hash.');
  return read('data', z.union([CORPUS, z.looseObject({ format: z.literal('edrl-model') })]), text);
}
