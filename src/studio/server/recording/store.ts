import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { InputError, quote } from '../../../core/errors.ts';
import { openJournal } from '../../../io/journal.ts';
import { liveGame } from '../../../play/index.ts';
import {
  type Entry,
  RECORDING_ENDING,
  RECORDING_FORMAT,
  type Recording,
  type RecordingSetting,
} from '../../../recordings/format.ts';
import type { Workspace } from '../workspace.ts';
import { playable } from './level.ts';
import { Recorder } from './recorder.ts';

/** Past this, the one longest unused is dropped, and read again when it is next needed. */
const HELD_RECORDINGS = 80;

export interface RecordingState extends RecordingSetting {
  readonly id: string;
  readonly steps: number;
  readonly seconds: number;
  readonly annotatedSteps: number;
  /** Whether the play has ended, and whether its annotation has. */
  readonly finished: boolean;
  readonly annotated: boolean;
}

interface Held {
  recorder?: Recorder;
  queue: Promise<unknown>;
  waiting: number;
}

function heldRecordings(): { held: Map<string, Held>; close(): Promise<unknown> } {
  const held = new Map<string, Held>();
  return { held, close: () => Promise.all([...held.values()].map(({ queue }) => queue)) };
}

/** An id is the file's path in the workspace, without its ending. */
export const recordingFile = (workspace: Workspace, id: string): string =>
  workspace.path(id + RECORDING_ENDING);

export const noRecording = (id: string): InputError =>
  new InputError(`There is no recording ${quote(id)}. Check the address.`);

/** Runs `work` after all that was asked of this recording before. */
export async function withRecorder<Result>(
  workspace: Workspace,
  id: string,
  work: (recorder: Recorder) => Result | Promise<Result>,
): Promise<Result> {
  const file = recordingFile(workspace, id);
  if (!existsSync(file)) throw noRecording(id);
  const { held } = workspace.once(heldRecordings);
  const one = held.get(file) ?? { queue: Promise.resolve(), waiting: 0 };
  held.delete(file);
  held.set(file, one);
  one.waiting++;
  for (const [other, { waiting }] of held)
    if (held.size > HELD_RECORDINGS && waiting === 0) held.delete(other);
  const result = one.queue.then(async () => {
    one.recorder ??= await Recorder.open(file);
    return work(one.recorder);
  });
  one.queue = result.catch(() => {}).then(() => one.waiting--);
  return result;
}

/** Makes a recording's file, and gives its id. `folder` is a path in the workspace, such as `studies/pilot`. */
export async function beginRecording(
  workspace: Workspace,
  {
    folder = 'recordings',
    seed,
    sound,
    participant,
    about,
    ...given
  }: RecordingSetting & { folder?: string },
): Promise<string> {
  const level = playable(given.level);
  const { stepsPerSecond, controls, features } = liveGame(level, seed);
  const begun = Date.now();
  const when = new Date(begun).toISOString().replace(/\D/g, '').slice(0, 14);
  const id = `${folder}/${level.game}-${when}-${randomBytes(4).toString('hex')}`;
  const append = await openJournal<Entry>(recordingFile(workspace, id), RECORDING_FORMAT, () => {});
  const setting = { level, seed, sound, participant, about };
  await append({ type: 'begin', ...setting, begun, stepsPerSecond, controls, features });
  return id;
}

export function stateOf(id: string, recording: Recording): RecordingState {
  const { level, seed, sound, participant, about, finished, annotated, inputs, trace } = recording;
  const length = { steps: inputs.length, seconds: inputs.length / recording.stepsPerSecond };
  return {
    id,
    level,
    seed,
    sound,
    participant,
    about,
    ...length,
    annotatedSteps: trace.length,
    finished,
    annotated,
  };
}

export function recordingState(workspace: Workspace, id: string): Promise<RecordingState> {
  return withRecorder(workspace, id, ({ recording }) => stateOf(id, recording));
}
