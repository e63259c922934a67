import { z } from 'zod';
import { InputError } from '../core/errors.ts';
import type { Outcome } from '../core/evaluator.ts';
import { checked, type Message, PROTOCOL_VERSION } from './message.ts';

/** What an engine's outcomes hold. All engines of one listener agree on it. */
export interface Offer {
  readonly gives: 'windows' | 'changes' | 'levels';
  readonly axis: 'time' | 'places';
  readonly features?: readonly string[];
}

export interface Hello {
  readonly offer: Offer;
  readonly batch: number;
}

// Optional fields may be null, as C# serialisers write them.
const HELLO = z.object({
  gives: z.enum(['windows', 'changes', 'levels']),
  axis: z.enum(['time', 'places']).nullish(),
  batch: z.int().min(1).max(1024).nullish(),
});
const FEATURES = z
  .array(z.unknown())
  .min(1)
  .max(10_000)
  .pipe(z.array(z.string().min(1).max(200)))
  .refine((names) => new Set(names).size === names.length, 'a name stands twice');
const VERDICT = z.object({ feasible: z.boolean(), reason: z.string().nullish() });
const EXTRAS = z.object({
  penalty: z.number().min(0).nullish(),
  events: z.array(z.unknown()).nullish(),
});
const EVENT = z.looseObject({ time: z.number(), event: z.string() });

export function readHello(message: Message): Hello {
  if (message.version !== PROTOCOL_VERSION)
    throw new InputError(`hello.version must be ${PROTOCOL_VERSION}, the version that this edrl speaks.`);
  const { gives, axis, batch } = checked('hello', HELLO, message);
  const features = gives === 'windows' ? checked('features', FEATURES, message.features) : undefined;
  return { offer: { gives, axis: axis ?? 'time', features }, batch: batch ?? 1 };
}

export function assertSameOffer(first: Offer, later: Offer): void {
  for (const key of ['gives', 'axis', 'features'] as const) {
    const wanted = JSON.stringify(first[key]);
    if (wanted !== JSON.stringify(later[key]))
      throw new InputError(`All engines must agree, and the first one's "${key}" is ${wanted}.`);
  }
}

/** Stops at the first fault, where a schema would list millions. */
function numbers(label: string, values: unknown, highest?: number): number[] {
  if (!Array.isArray(values)) throw new InputError(`${label} must be a list of numbers.`);
  const wrong = values.findIndex(
    (value) => !Number.isFinite(value) || (highest !== undefined && (value < 0 || value > highest)),
  );
  if (wrong < 0) return values;
  const wanted = highest === undefined ? 'a finite number' : `a number from 0 to ${highest}`;
  throw new InputError(`${label}[${wrong}] must be ${wanted}.`);
}

function readWindows(label: string, rows: unknown, width: number): number[][] {
  if (!Array.isArray(rows)) throw new InputError(`${label} must be a list of rows of numbers.`);
  return rows.map((row, index) => {
    const values = numbers(`${label}[${index}]`, row);
    if (values.length === width) return values;
    throw new InputError(`${label}[${index}] has ${values.length} values for ${width} features.`);
  });
}

function readOutcome(label: string, outcome: Message, { gives, features = [] }: Offer): Outcome {
  const { feasible, reason } = checked(label, VERDICT, outcome);
  if (!feasible) return { feasible, reason: reason || 'the engine could not play it' };
  const { penalty, events } = checked(label, EXTRAS, outcome);
  const played =
    gives === 'windows'
      ? { windows: readWindows(`${label}.windows`, outcome.windows, features.length) }
      : { trace: numbers(`${label}.trace`, outcome.trace, gives === 'changes' ? 1 : 3) };
  const log = events?.map((event, index) => checked(`${label}.events[${index}]`, EVENT, event));
  return { feasible, ...played, penalty: penalty ?? undefined, events: log };
}

export function readOutcomes({ outcomes }: Message, count: number, offer: Offer): Outcome[] {
  if (!Array.isArray(outcomes) || outcomes.length !== count)
    throw new InputError(`outcomes must be a list with one outcome for each design, here ${count}.`);
  return outcomes.map((outcome, index) => readOutcome(`outcomes[${index}]`, outcome, offer));
}
