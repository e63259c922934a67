import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { readJournal } from '../io/journal.ts';
import { RECORDING_ENDING, SIGNAL_FORMAT } from '../recordings/format.ts';
import { clockTimeOf, type Recording, readRecording } from '../recordings/read.ts';
import { type Decomposition, decompose } from '../study/eda/decompose.ts';
import { scaledAnnotation, skinOf } from '../study/folder/checks.ts';
import { evenSignal, readSkinSignal } from '../study/read-signal.ts';
import type { Omission, Study, StudySession } from '../study/session.ts';
import { intendedIn } from './intended.ts';
import { fingerprint } from './store/same-settings.ts';

/** The rest of a manor's log is bookkeeping, which no player feels. */
const FELT_IN_MANORS = new Set([
  'roomChange',
  'monsterSight',
  'playerDamage',
  'playerDeath',
  'itemCollected',
]);

/** The recordings in a folder and in the folders directly inside it, by the folder that holds them. */
async function recordingsIn(folder: string): Promise<Map<string, string[]>> {
  const entriesOf = (path: string) => readdir(path, { withFileTypes: true }).catch(() => []);
  const inner = (await entriesOf(folder))
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(folder, name));
  const found = new Map<string, string[]>();
  for (const place of [folder, ...inner.sort()]) {
    const files = (await entriesOf(place)).filter(({ name }) => name.endsWith(RECORDING_ENDING));
    if (files.length > 0 || existsSync(join(place, 'participant.jsonl')))
      found.set(place, files.map(({ name }) => join(place, name)).sort());
  }
  return found;
}

/** What the sensor bridge sent, or else an export that was put beside the recordings. */
async function skinIn(place: string): Promise<Decomposition | undefined> {
  const samples: [number, number][] = [];
  await readJournal<{ samples: [number, number][] }>(join(place, 'eda.jsonl'), SIGNAL_FORMAT, (entry) => {
    for (const sample of entry.samples) samples.push(sample);
  });
  if (samples.length > 0) return decompose(evenSignal(samples, {}));
  const exported = (await readdir(place)).find((name) => name.toLowerCase() === 'eda.csv');
  return exported === undefined ? undefined : decompose(await readSkinSignal(join(place, exported), {}));
}

function sessionOf(
  recording: Recording,
  facts: Pick<StudySession, 'participant' | 'level' | 'order'>,
  parts: Decomposition | undefined,
  omit: (reason: string) => void,
): StudySession {
  const { level, sound, inputs, stepsPerSecond: rate, trace, events, statuses, finished } = recording;
  const seconds = inputs.length / rate;
  if (!finished) omit(`The recording is cut short after ${Math.round(seconds)} s; that much is analysed.`);
  if (trace.length === 0) omit('The play was never annotated.');
  const clockAt = (time: number): number =>
    (clockTimeOf(recording, Math.min(seconds, Math.max(0, time))) ?? Number.NaN) / 1000;
  return {
    ...facts,
    condition: sound,
    seconds,
    events: level.game === 'manor' ? events.filter(({ event }) => FELT_IN_MANORS.has(event)) : events,
    intended: intendedIn(recording),
    // A heat map's y grows downwards, as a manor's does; a track's grows to the north.
    positions: statuses.map(({ x, y }) => ({ x, y: level.game === 'manor' ? y : -y })),
    annotation:
      trace.length === 0
        ? undefined
        : scaledAnnotation({ start: 0, rate, values: [0, ...trace] }, seconds, omit),
    skin: skinOf(parts, clockAt, seconds, omit),
  };
}

/** A study that the studio recorded, or its `recordings` folder. Undefined if the folder is neither. */
export async function readRecordedStudy(folder: string): Promise<Study | undefined> {
  const places = await recordingsIn(resolve(folder));
  if (places.size === 0) return undefined;
  const sessions: StudySession[] = [];
  const omissions: Omission[] = [];
  for (const [place, files] of places) {
    const participant = existsSync(join(dirname(place), 'protocol.json')) ? basename(place) : 'owner';
    const omit = (part: string | undefined, reason: string): void =>
      void omissions.push({ participant, part, reason });
    const unlessBad = <Value>(part: string, reading: Promise<Value>): Promise<Value | undefined> =>
      reading.catch((error) => {
        if (!(error instanceof InputError)) throw error;
        omit(part, error.message);
        return undefined;
      });
    if (files.length === 0) omit(undefined, 'No level was played.');
    const parts = await unlessBad('the skin signal', skinIn(place));
    for (const [index, file] of files.entries()) {
      const recording = await unlessBad(basename(file), readRecording(file));
      if (!recording) continue;
      const {
        level: name = `${recording.level.game} ${fingerprint(recording.level).slice(0, 6)}`,
        order = index + 1,
      } = recording.about ?? {};
      const omitOfPlay = (reason: string): void => omit(`${name}, play ${order}`, reason);
      if (recording.inputs.length === 0) omitOfPlay('The play was never started.');
      else
        sessions.push(
          sessionOf(recording, { participant, level: String(name), order: Number(order) }, parts, omitOfPlay),
        );
    }
  }
  const name = basename(resolve(folder));
  return { name, simulated: /^simulated/i.test(name), sessions, omissions };
}
