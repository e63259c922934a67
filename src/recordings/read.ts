import { existsSync } from 'node:fs';
import { InputError } from '../core/errors.ts';
import { readJournal } from '../io/journal.ts';
import { type Entry, RECORDING_FORMAT, type Recording, type RecordingHead } from './format.ts';

export type { Recording } from './format.ts';

function emptyRecording(head: RecordingHead): Recording {
  const lists = { inputs: [], clock: [], statuses: [], events: [], windows: [], trace: [] };
  return { ...head, ...lists, finished: false, annotated: false };
}

/** Adds a line of the file to what is known. False if it does not follow from the lines before. */
export function takeEntry(recording: Recording, entry: Entry): boolean {
  if (entry.type === 'begin') return false;
  if (entry.type === 'play') {
    const { from, at, received, inputs } = entry;
    if (from !== recording.inputs.length) return false;
    recording.clock.push({ from, steps: inputs.length, at, received });
    recording.inputs.push(...inputs);
    recording.statuses.push(...entry.statuses);
    recording.events.push(...entry.events);
    recording.windows.push(...entry.windows);
  } else if (entry.type === 'trace') {
    const { from, values } = entry;
    if (from !== recording.trace.length) return false;
    recording.trace.push(...values);
    recording.feeling ??= entry.feeling;
  } else recording[entry.type] = true;
  return true;
}

/** All that a recording holds. A last line that was cut short is passed over. */
export async function readRecording(file: string): Promise<Recording> {
  if (!existsSync(file)) throw new InputError(`${file} does not exist. Name a recording of the studio.`);
  const wayOut = 'Restore the file, or delete that line and all after it to keep the play up to there.';
  let recording: Recording | undefined;
  let line = 1;
  await readJournal<Entry>(file, RECORDING_FORMAT, (entry) => {
    line++;
    if (!recording && entry.type === 'begin') {
      const { type: _, ...head } = entry;
      recording = emptyRecording(head);
    } else if (!recording || !takeEntry(recording, entry))
      throw new InputError(`${file}, line ${line} does not follow from the line before. ${wayOut}`);
  }).catch((error) => {
    // The journal's own advice is for runs, which can repeat lost work.
    if (error instanceof InputError) error.message = error.message.replace(/Delete .*--resume.*$/, wayOut);
    throw error;
  });
  if (!recording) throw new InputError(`${file} holds no recording. Name a recording of the studio.`);
  return recording;
}

/** The clock time at which play was `seconds` old, whatever pauses came before. Undefined outside the play. */
export function clockTimeOf({ clock, stepsPerSecond }: Recording, seconds: number): number | undefined {
  const step = seconds * stepsPerSecond;
  const mark = clock.find(({ from, steps }) => step >= from && step <= from + steps + 1e-6);
  return mark && mark.at - ((mark.from + mark.steps - step) / stepsPerSecond) * 1000;
}
