import { z } from 'zod';
import { InputError } from '../../../core/errors.ts';
import { openJournal } from '../../../io/journal.ts';
import { SIGNAL_FORMAT } from '../../../recordings/format.ts';
import type { Workspace } from '../workspace.ts';
import { readLog, unixSeconds } from './log.ts';
import { namesInStudies } from './protocol.ts';
import { inTurn } from './turns.ts';

const LIMITS = { batch: 10_000, samples: 2_000_000, signals: 8 };
const IDLE_MS = 60_000;

const TIME = z.number({ error: 'Give Unix time in seconds, not milliseconds' }).min(0).max(1e10);
export const SAMPLES = z.strictObject({
  signal: z
    .string()
    .regex(/^(?!participant$)[a-z][a-z\d]{0,19}$/, 'Give up to 20 small letters and digits, such as "eda"'),
  samples: z.array(z.tuple([TIME, z.number()])).max(LIMITS.batch),
});
type Batch = z.output<typeof SAMPLES>;
type Entry = { at: number; samples: Batch['samples'] };

interface Signal {
  /** The times on disk, ascending. A set would take several times the memory. */
  readonly times: number[];
  readonly append: (entry: Entry) => Promise<void>;
  readonly idle: NodeJS.Timeout;
}

const openSignals = (): Map<string, Signal> => new Map();
const ascending = (a: number, b: number): number => a - b;

function holds(times: readonly number[], time: number): boolean {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return times[low] === time;
}

/** The names of a participant's signals. Recordings share the folder, but their names hold a dash. */
export async function signalsOf(workspace: Workspace, who: string): Promise<string[]> {
  const files = (await namesInStudies(workspace, who)).filter((name) => name.endsWith('.jsonl'));
  return files
    .map((name) => name.slice(0, -6))
    .filter((name) => SAMPLES.shape.signal.safeParse(name).success);
}

async function openSignal(workspace: Workspace, who: string, name: string): Promise<Signal> {
  const [open, key] = [workspace.once(openSignals), `${who}/${name}`];
  const known = open.get(key);
  if (known) return known;
  if ((await readLog(workspace, who)).length === 0)
    throw new InputError('The participant has not consented, so nothing is stored. Send samples after that.');
  const names = await signalsOf(workspace, who);
  if (!names.includes(name) && names.length >= LIMITS.signals)
    throw new InputError(`A participant has ${LIMITS.signals} signals at most. Use: ${names.join(', ')}.`);
  const times: number[] = [];
  const append = await openJournal<Entry>(
    workspace.path('studies', `${key}.jsonl`),
    SIGNAL_FORMAT,
    ({ samples }) => {
      for (const [time] of samples) times.push(time);
    },
  );
  const signal = {
    times: times.sort(ascending),
    append,
    idle: setTimeout(() => open.delete(key), IDLE_MS).unref(),
  };
  open.set(key, signal);
  return signal;
}

/** Resolves once the new samples are on disk. A time that is stored already counts as a repeat. */
export function storeSamples(
  workspace: Workspace,
  who: string,
  { signal, samples }: Batch,
): Promise<{ stored: number; repeated: number }> {
  const byTime = new Map(samples);
  const clash = samples.find(([time, value]) => byTime.get(time) !== value);
  if (clash)
    throw new InputError(`Two values have the time ${clash[0]}. Give times with fractions of a second.`);
  return inTurn(workspace, `signals of ${who}`, async () => {
    const { times, append, idle } = await openSignal(workspace, who, signal);
    idle.refresh();
    const fresh = [...byTime].filter(([time]) => !holds(times, time));
    if (times.length + fresh.length > LIMITS.samples)
      throw new InputError(`A signal holds ${LIMITS.samples} samples at most. Send it at a lower rate.`);
    if (fresh.length > 0) await append({ at: unixSeconds(), samples: fresh });
    let inOrder = true;
    for (const [time] of fresh) {
      inOrder &&= time > (times.at(-1) ?? -1);
      times.push(time);
    }
    if (!inOrder) times.sort(ascending);
    return { stored: fresh.length, repeated: samples.length - fresh.length };
  });
}
