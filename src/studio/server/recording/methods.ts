import { z } from 'zod';
import { type Call, method } from '../method.ts';
import { allRecordings } from './catalogue.ts';
import { writePlaysCorpus } from './corpus.ts';
import { GIVEN_LEVEL, playable } from './level.ts';
import type { Arrival, Recorder } from './recorder.ts';
import { beginRecording, noRecording, type RecordingState, stateOf, withRecorder } from './store.ts';

const LONGEST_BATCH = 10_000;
const DAY_MS = 86_400_000;
const ONE = z.object({ id: z.string().min(1).max(500) });
const BATCH = ONE.extend({
  from: z.int().min(0),
  /** Milliseconds since the batch's last step was taken. */
  age: z
    .number()
    .min(0)
    .max(365 * DAY_MS)
    .default(0),
});

function arrivalOf({ from, age }: z.output<typeof BATCH>): Arrival {
  const received = Date.now();
  return { from, received, at: Math.round(received - age) };
}

/** To a participant, the recordings of others do not exist. */
function withOwn<Result>(
  { workspace, caller }: Call,
  id: string,
  work: (recorder: Recorder) => Result | Promise<Result>,
): Promise<Result> {
  return withRecorder(workspace, id, (recorder) => {
    if (caller.role !== 'owner' && recorder.recording.participant !== caller.participant)
      throw noRecording(id);
    return work(recorder);
  });
}

function change(
  call: Call,
  id: string,
  work: (recorder: Recorder) => Promise<void>,
): Promise<Pick<RecordingState, 'steps' | 'annotatedSteps' | 'finished' | 'annotated'>> {
  return withOwn(call, id, async (recorder) => {
    await work(recorder);
    const { steps, annotatedSteps, finished, annotated } = stateOf(id, recorder.recording);
    return { steps, annotatedSteps, finished, annotated };
  });
}

export const RECORDING_METHODS = {
  'recording.begin': method(
    'owner',
    z.object({
      level: GIVEN_LEVEL,
      seed: z.int().min(0),
      sound: z.enum(['ranked', 'random', 'none']).default('none'),
    }),
    ({ level, ...rest }, { workspace }) => beginRecording(workspace, { level: playable(level), ...rest }),
  ),
  'recording.inputs': method(
    'anyone',
    BATCH.extend({ inputs: z.array(z.array(z.number().min(-1).max(1)).max(8)).max(LONGEST_BATCH) }),
    (batch, call) => {
      const arrival = arrivalOf(batch);
      return change(call, batch.id, (recorder) => recorder.play(arrival, batch.inputs));
    },
  ),
  'recording.finish': method('anyone', ONE, ({ id }, call) =>
    change(call, id, (recorder) => recorder.end('finished')),
  ),
  'recording.annotate': method(
    'anyone',
    BATCH.extend({
      values: z.array(z.number().min(-1e12).max(1e12)).max(LONGEST_BATCH),
      feeling: z.string().max(100).optional(),
      done: z.boolean().default(false),
    }),
    (batch, call) => {
      const arrival = arrivalOf(batch);
      return change(call, batch.id, async (recorder) => {
        await recorder.annotate(arrival, batch.values, batch.feeling);
        if (batch.done) await recorder.end('annotated');
      });
    },
  ),
  'recording.get': method('anyone', ONE, ({ id }, call) =>
    withOwn(call, id, ({ recording }) => {
      // A study's notes could tell a participant what is being tested.
      const { about: _, ...state } = stateOf(id, recording);
      return { ...state, inputs: [...recording.inputs], trace: [...recording.trace] };
    }),
  ),
  'recording.list': method('owner', z.object({}), async (_, { workspace }) => {
    const notices: string[] = [];
    const recordings = [];
    for await (const [id, recording] of allRecordings(workspace, notices)) {
      const { level, ...state } = stateOf(id, recording);
      if (state.steps > 0) recordings.push({ ...state, game: level.game, begun: recording.begun });
    }
    return { recordings: recordings.sort((first, second) => second.begun - first.begun), notices };
  }),
  'recording.corpus': method('owner', GIVEN_LEVEL.pick({ game: true }), ({ game }, { workspace }) =>
    writePlaysCorpus(workspace, game),
  ),
};
