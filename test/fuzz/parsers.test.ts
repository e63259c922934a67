import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadCorpus } from '../../src/affect/corpus/load.ts';
import { readSavedModel, restoreModel, savedFormOf } from '../../src/affect/models/saved.ts';
import { weightCount } from '../../src/agents/ppo/network.ts';
import { design } from '../../src/api/design.ts';
import { evaluate } from '../../src/api/evaluate.ts';
import { fitCorpus } from '../../src/api/models.ts';
import { applyEffects } from '../../src/audio/effects/apply.ts';
import { encodeWav, readWav } from '../../src/audio/wav.ts';
import { readExperimentFile } from '../../src/experiment/compare/experiment-file.ts';
import { planComparison } from '../../src/experiment/compare/plan.ts';
import { storedContent } from '../../src/experiment/content-file.ts';
import { setUpProblem } from '../../src/experiment/problem.ts';
import { readCheckpoint, writeCheckpoint } from '../../src/experiment/store/checkpoint-file.ts';
import { openPolicy } from '../../src/experiment/training/policy-file.ts';
import { openJournal, readJournal } from '../../src/io/journal.ts';
import { readTable } from '../../src/io/table.ts';
import { readSentence, writeSentence } from '../../src/targets/frames/sentence.ts';
import { resolveTarget } from '../../src/targets/resolve.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';
import { mutateBytes, mutateJson, mutateJsonText, mutateText } from './mutate.ts';
import { asFile, fuzz } from './property.ts';

const ROWS = Array.from(
  { length: 24 },
  (_, row) => `p${row >> 3},${row % 8},${(row * 7) % 11},${row % 3},0.${(row * 3) % 10}`,
);
const CORPUS = `player,time,speed,turns,arousal\n${ROWS.join('\n')}\n`;
const TABLES = [
  'time,value\n0,0.5\n1,"1"\n2,0\n',
  'Title\n\ntime;value\r\n0:01;0,5\r\n0:02;1\r\n',
  '{"value":1}\n{"value":2}\n',
];
const TARGET = '{"format":"edrl-target","formatVersion":1,"kind":"levels","sentence":"x","values":[0,1,2]}';
const TONE = { rate: 8000, samples: Float32Array.from({ length: 64 }, (_, at) => Math.sin(at) / 2) };

test('sentences', () =>
  fuzz(
    ['I want an experience with a cliffhanger and a surprise', 'escalating or decreasing'],
    mutateText,
    (text) => {
      const wish = readSentence(text);
      expect(readSentence(writeSentence(wish)).aesthetics).toEqual(wish.aesthetics);
    },
  ));

test('targets as text', () =>
  fuzz(['0,1,2.5,1', '0,5; 1; 2', '0 1 2'], mutateText, (text) => resolveTarget(text)));
test('targets as data', () => fuzz([JSON.parse(TARGET), [0, 1]], mutateJson, (data) => resolveTarget(data)));
test('targets as tables', () =>
  fuzz(
    TABLES,
    mutateText,
    asFile('target.csv', (file) => resolveTarget(file)),
  ));
test('targets as JSON', () =>
  fuzz(
    [TARGET, '[{"time":0,"value":1},{"time":1,"value":2}]'],
    mutateJsonText,
    asFile('target.json', (file) => resolveTarget(file)),
  ));

test.each(['racetrack', 'manor'])('content of the %s', async (game) => {
  const { content } = await design({ game, designer: 'random', budget: 20 });
  await fuzz(
    [JSON.stringify(storedContent(game, content))],
    mutateJsonText,
    asFile('design.json', (file) => evaluate({ game, content: file })),
  );
});

test('tables in several encodings', () =>
  fuzz(
    TABLES.flatMap((text) => [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]),
    mutateBytes,
    asFile('table.csv', async (file) => {
      const { rows, columns } = await readTable(file);
      for (const { cells } of rows) expect(cells).toHaveLength(columns.length);
    }),
  ));

test('corpora', () =>
  fuzz(
    [CORPUS, CORPUS.replaceAll(',', ';').replaceAll('.', ',')],
    mutateText,
    asFile('corpus.csv', async (file) => {
      const { sessions, features } = await loadCorpus(file);
      for (const { windows, labels } of sessions)
        expect(windows.map(({ length }) => length)).toEqual(labels.map(() => features.length));
      return sessions;
    }),
  ));

test('experiment files', async () => {
  const grid = {
    game: 'manor',
    designers: ['random', { designer: 'ga', label: 'g', set: {} }],
    targets: [[0, 1, 2], { name: 'a', values: [2, 1, 0] }],
    runs: 2,
    budget: 9,
    seed: 1,
    set: {},
  };
  const plan = asFile(
    'grid.yaml',
    async (file) => (await planComparison((await readExperimentFile(file)).request)).settings,
  );
  await fuzz([JSON.stringify(grid)], mutateJsonText, plan);
  await fuzz(
    ['game: manor\ndesigners:\n  - random\ntargets: [[0, 1, 2]]\nruns: 2\nbudget: 9\n'],
    mutateText,
    plan,
  );
});

test('effect specs', () =>
  fuzz(['echo:delay=25,decay=0.4+low-pass:hz=800', 'reverb:seconds=0.2,loop=true'], mutateText, (spec) => {
    expect(applyEffects(TONE, spec).samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
  }));

test('WAV files', () => {
  const floats = Buffer.concat([encodeWav(TONE).subarray(0, 44), Buffer.from(TONE.samples.buffer)]);
  for (const [at, value] of [
    [4, 292],
    [20, 3],
    [28, 32_000],
    [32, 4],
    [34, 32],
    [40, 256],
  ])
    floats.writeUInt16LE(value, at);
  return fuzz(
    [encodeWav(TONE), encodeWav(TONE, 8), floats],
    mutateBytes,
    asFile('tone.wav', async (file) => {
      const { rate, samples } = await readWav(file);
      expect(rate).toBeGreaterThan(0);
      expect(samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
    }),
  );
});

test.each(['knn', 'logistic', 'trees'])('saved %s models', async (model) => {
  const { model: info, fitted } = await fitCorpus({ corpus: scratchFile('corpus.csv', CORPUS), model });
  const saved = savedFormOf({ info, model: fitted });
  await fuzz(
    [JSON.stringify(saved)],
    mutateJsonText,
    asFile('model.json', async (file) => {
      const { model } = restoreModel(await readSavedModel(file));
      const windows = [1, 5, 2].map((value) => model.features.map(() => value));
      for (const chance of model.predict(windows))
        expect(chance >= 0 && chance <= 1, `chance ${chance}`).toBe(true);
    }),
  );
});

test('policies', async () => {
  const { game, gameOptions, target } = await setUpProblem({ game: 'racetrack' });
  const use = { game: 'racetrack', env: game.createEnv(gameOptions, target) };
  const shipped = JSON.parse(readFileSync(new URL('../../policies/racetrack.json', import.meta.url), 'utf8'));
  const sizes = [shipped.sizes[0], 1, shipped.sizes.at(-1)];
  const small = { ...shipped, sizes, weights: Array(weightCount(sizes)).fill(0.5) };
  await fuzz(
    [JSON.stringify(small)],
    mutateJsonText,
    asFile('policy.json', (file) => openPolicy(file, use)),
  );
});

test('checkpoints give the saved state or none', async () => {
  const [file, state] = [join(scratchFolder(), 'saved.gz'), { best: [1, 2, 3] }];
  await writeCheckpoint(file, 'run', state);
  const read = asFile('checkpoint.gz', (copy) => readCheckpoint(copy, 'run'));
  await fuzz([readFileSync(file)], mutateBytes, async (bytes) => {
    expect([state, undefined]).toContainEqual(await read(bytes));
  });
  await fuzz([String(gunzipSync(readFileSync(file)))], mutateJsonText, async (text) => {
    await read(gzipSync(text));
  });
});

test('journals give only entries that were written', async () => {
  const [file, format] = [join(scratchFolder(), 'runs.jsonl'), { name: 'runs', version: 1 }];
  const entries = [{ run: 1 }, { run: 2, reward: -0.5 }];
  const add = await openJournal(file, format, () => {});
  for (const entry of entries) await add(entry);
  await fuzz(
    [readFileSync(file, 'utf8')],
    mutateText,
    asFile('copy.jsonl', (copy) =>
      readJournal(copy, format, (entry) => expect(entries).toContainEqual(entry)),
    ),
  );
});
