import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encodeWav } from '../../src/audio/wav.ts';
import { Random } from '../../src/core/random.ts';
import { RACE_FEATURES } from '../../src/evaluators/racetrack/features.ts';
import { trainRanker } from '../../src/index.ts';
import { ROOT } from './manual.ts';
import { madeUpResponses, madeUpSkin } from './skin.ts';
import { writeSimulatedStudy } from './study-folder.ts';

const START = 1_700_000_000;
const SECONDS = 180;
const SOUNDS = 12;
const times = (count) => Array.from({ length: count }, (_, at) => at);
const arousalAt = (time) => 0.5 + 0.5 * Math.sin(time / 4);
const table = (rows) => rows.map((row) => `${row}\n`).join('');

const text = (contents) => (file) => writeFileSync(file, contents());
const sample = (name) => (file) => cpSync(join(ROOT, name), file, { recursive: true });

const tone = (hertz) =>
  text(() =>
    encodeWav({
      rate: 8000,
      samples: Float32Array.from(times(4000), (at) => 0.3 * Math.sin((2 * Math.PI * hertz * at) / 8000)),
    }),
  );

/** Higher tones are preferred. */
const preferences = text(() =>
  table([
    ['preferred', 'other'],
    ...times(SOUNDS).flatMap((high) => times(high).map((low) => [`tone${high}`, `tone${low}`])),
  ]),
);

const judgedSounds = (name) => (folder) => {
  mkdirSync(folder);
  for (const at of times(SOUNDS)) tone(110 + 30 * at)(join(folder, `tone${at}.wav`));
  preferences(join(folder, name));
};

function telemetry(columns = [], cellsAt = (_time) => []) {
  const random = new Random(1, 'telemetry');
  return table([
    ['player', 'epoch', ...RACE_FEATURES, ...columns],
    ...times(SECONDS).map((time) => [
      'p1',
      START + time,
      ...RACE_FEATURES.map(() => random.next()),
      ...cellsAt(time),
    ]),
  ]);
}

function skin() {
  const random = new Random(1, 'skin');
  const { rate, values } = madeUpSkin(madeUpResponses(SECONDS, random), SECONDS, random);
  return table([START, rate, ...values].map((value) => value.toFixed(6)));
}

const FILES = {
  'scripts/experiments': sample('scripts/experiments'),
  'my-track.json': text(() => JSON.stringify({ pieces: ['straight', 'loop', 'left'] })),
  'runs/first/design.json': sample('test/formats/v1/manor/design.json'),
  'windows.csv': text(telemetry),
  'log.csv': text(telemetry),
  'clean_data.csv': text(() => telemetry(['game', 'arousal'], (time) => ['solid', arousalAt(time)])),
  'pagan.csv': text(() =>
    table([
      'OriginalName,DatabaseName,Participant,SessionID,Timestamp,VideoTime,Value',
      ...times(SECONDS).map((time) => [
        'Race',
        'v1',
        'p1',
        's1',
        1.7e12 + time,
        1000 * time,
        arousalAt(time),
      ]),
    ]),
  ),
  'EDA.csv': text(skin),
  'my-study': (folder) => writeSimulatedStudy(folder, { participants: 2 }),
  'bell.wav': tone(880),
  'drone.wav': tone(110),
  'tension.csv': preferences,
  'arousal.csv': preferences,
  'ranker.json': async (out) => {
    const folder = `${out}-sounds`;
    judgedSounds('tension.csv')(folder);
    await trainRanker({ folder, model: 'linear', out });
  },
  sounds: judgedSounds('tension.csv'),
  'my-sounds': judgedSounds('valence.csv'),
  surveys: judgedSounds('answers.csv'),
};

/** Makes up the reader's own files that a script names, but none that the script writes itself. */
export async function supplyFiles(script, folder) {
  const written = [...script.matchAll(/--(?:out|windows) (\S+)/g)].map(([, path]) => path);
  const isUnder = (path, name) => path === name || path.startsWith(`${name}/`);
  for (const [name, make] of Object.entries(FILES)) {
    if (
      !script.split(/\s+/).some((word) => isUnder(word, name)) ||
      written.some((path) => isUnder(name, path))
    )
      continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    await make(join(folder, name));
  }
}
