import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readRanker, scorerOf } from '../../dist/affect/ranking/ranker.js';
import * as edrl from '../../dist/index.js';
import { liveGame } from '../../dist/play/index.js';
import { readRecording } from '../../dist/recordings/read.js';
import { scratchFolder } from '../support/scratch.ts';
import { connect, openStudio } from '../support/studio.ts';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const sample = (path) => at(`v1/${path}`);
const textOf = (file) => String(file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file));
const stored = (path) => JSON.parse(textOf(sample(path)));
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
const near = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'number' ? expect.closeTo(item, 9) : item));

function copyOf(name) {
  const folder = scratchFolder();
  cpSync(sample(name), folder, { recursive: true });
  return folder;
}

const RUNS = [
  { game: 'racetrack', designer: 'random', target: 'max' },
  { game: 'manor', designer: 'map-elites', target: '0,1,2,1', evaluator: 'playthrough' },
];

test.each(RUNS)('a $game design evaluates to its stored reward', async ({ designer: _, ...problem }) => {
  const { reward, trace, settings } = stored(`${problem.game}/result.json`);
  const content = sample(`${problem.game}/design.json`);
  const result = await edrl.evaluate({ ...problem, content, playSeed: settings.playSeed });
  expect(result).toMatchObject(near({ reward, trace }));
  if (problem.game === 'manor') expect(result.events).toEqual(near(stored('manor/events.json').events));
});

test('a run redraws, with its soundscape', async () => {
  const page = textOf((await edrl.redrawReport({ folder: copyOf('manor') })).report);
  expect(page).toContain(Math.abs(stored('manor/result.json').reward).toFixed(3));
  expect(page).toMatch(/soundscape/i);
});

test('a run resumes from its checkpoint, and ends as an unbroken one does', async () => {
  const request = { ...RUNS[0], set: { batch: 4 }, seed: 1, budget: 16 };
  const counts = [];
  const onProgress = ({ evaluations }) => counts.push(evaluations);
  const resumed = await edrl.design({ ...request, out: copyOf('racetrack'), resume: true, onProgress });
  const { content, reward } = await edrl.design(request);
  expect(resumed).toMatchObject({ content, reward, evaluations: 16 });
  expect(counts).toEqual([12, 16]);
});

test('a comparison redraws, and resumes to a larger budget', async () => {
  const out = copyOf('comparison');
  await edrl.redrawReport({ folder: out });
  const { cells } = stored('comparison/summary.json');
  expect(JSON.parse(textOf(join(out, 'summary.json'))).cells).toMatchObject(near(cells));
  const [file, larger] = [sample('comparison/experiment.json'), { budget: 8, workers: 1 }];
  const rewards = (result) => result.cells.flatMap(({ runs }) => runs.map(({ reward }) => reward));
  const notices = [];
  const notify = (notice) => notices.push(notice);
  const resumed = rewards(await edrl.compare({ file, ...larger, out, resume: true, notify }));
  expect(notices.join()).not.toMatch(/checkpoint|damaged|starts again/);
  expect(resumed).toHaveLength(2);
  expect(resumed).toEqual(rewards(await edrl.compare({ file, ...larger })));
});

test('a training resumes, and keeps its log', async () => {
  const set = { units: 2, targets: 2, episodes: 2, epochs: 1 };
  const out = copyOf('training');
  const { log } = await edrl.train({
    game: 'racetrack',
    set,
    budget: 12,
    seed: 1,
    workers: 1,
    out,
    resume: true,
  });
  expect(log.map(({ evaluations }) => evaluations)).toEqual([4, 8, 12]);
  expect(textOf(join(out, 'log.csv'))).toContain(textOf(sample('training/log.csv')));
});

test('a policy designs its stored track', async () => {
  const set = { policy: sample('training/policy.json') };
  const result = await edrl.design({ ...RUNS[0], designer: 'policy', budget: 4, seed: 1, set });
  expect(result).toMatchObject(near(stored('training/expected.json')));
});

test.each(['knn', 'logistic', 'trees', 'network', 'ensemble'])('a saved %s model predicts', async (kind) => {
  const { predictions } = await edrl.predict({
    windows: sample('models/plays.csv'),
    model: sample(`models/${kind}.json`),
  });
  expect(predictions).toHaveLength(42);
  expect(predictions).toEqual(near(stored('models/expected.json')[kind]));
});

test.each(['linear', 'rbf', 'network'])('a saved %s ranker scores', async (kind) => {
  const { sounds, scores } = stored('rankers/expected.json');
  expect(sounds.map(scorerOf(await readRanker(sample(`rankers/${kind}.json`))))).toEqual(near(scores[kind]));
});

test('a manifest opens its clustered corpus', async () => {
  expect(await edrl.inspectCorpus({ corpus: sample('clusters/corpus.json') })).toMatchObject({
    players: 6,
    windows: 48,
    features: ['speed', 'near'],
  });
});

test('a target file gives its levels', async () => {
  const request = { game: 'manor', content: sample('manor/design.json') };
  const { target } = await edrl.evaluate({ ...request, target: sample('target/target.json') });
  expect(target).toEqual((await edrl.evaluate({ ...request, target: '0,1,2,1' })).target);
});

test('a recording replays to its stored telemetry', async () => {
  const { level, seed, inputs, windows } = await readRecording(
    filesIn(sample('studio'), /\.play\.jsonl$/)[0],
  );
  const game = liveGame(level, seed);
  for (const input of inputs) game.step(input);
  expect(game.steps).toBe(360);
  expect(game.windows).toEqual(near(windows.map(({ values }) => values)));
});

test('a study reports, its link opens, and its survey gives an order', async () => {
  const [workspace, { link, pair, tests }] = [copyOf('studio'), stored('studio/expected.json')];
  const report = await edrl.reportStudy({
    folder: join(workspace, 'studies/simulated'),
    out: join(workspace, 'report'),
  });
  expect(JSON.parse(JSON.stringify(report))).toMatchObject({
    participants: 1,
    sessions: 1,
    omissions: [],
    tests: near(tests),
  });
  const { url } = await openStudio({ workspace });
  const participant = await connect(url, `?participant=${link}`);
  expect(await participant.ask('study.task')).toMatchObject({ participant: 'p001', step: 'done' });
  const [study] = await (await connect(url)).ask('study.list');
  expect([study.problem, study.plan.plays]).toEqual([undefined, 1]);
  const { order } = await edrl.orderSounds({ files: [join(workspace, 'surveys/answers.csv')] });
  expect(order.map(({ id }) => id)).toEqual(pair);
});

/** The ways in which the source names a format. */
const NAMINGS = [
  /\bstamp\(\s*'([\w-]+)'/g,
  /\b(?:checkStamp|readStamped|readStored)\([^;]*?'([a-z-]+)',\s*(?:\d|\w*VERSION)/g,
  /FORMAT = '([\w-]+)'/g,
  /name: '([\w-]+)', version: \d/g,
  /format: 'edrl-([\w-]+)'/g,
];
const namesIn = (files, patterns) =>
  [
    ...new Set(
      files
        .map(textOf)
        .flatMap((text) =>
          patterns.flatMap((pattern) => [...text.matchAll(pattern)].map(([, name]) => name)),
        ),
    ),
  ].sort();

test('every format in the source has a sample, and a row in the manual', () => {
  const formats = namesIn(filesIn(at('../../src'), /\.tsx?$/), NAMINGS);
  expect(namesIn(filesIn(sample(''), /\.(jsonl?|gz)$/), [/"format": ?"edrl-([\w-]+)"/g])).toEqual(formats);
  expect(namesIn([at('../../docs/formats.md')], [/^\| `edrl-([\w-]+)`/gm])).toEqual(formats);
});
