import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { loadCorpus } from '../../src/affect/corpus/load.ts';
import { changingPairs } from '../../src/affect/corpus/pairs.ts';
import { liveGame } from '../../src/play/index.ts';
import { clockTimeOf, readRecording } from '../../src/recordings/read.ts';
import { playable } from '../../src/studio/server/recording/level.ts';
import { RECORDING_METHODS } from '../../src/studio/server/recording/methods.ts';
import { beginRecording, recordingFile, recordingState } from '../../src/studio/server/recording/store.ts';
import { Workspace } from '../../src/studio/server/workspace.ts';
import { scratchFolder } from '../support/scratch.ts';
import { needsChromium, openPage } from '../support/studio.ts';

const TRACK = playable({ game: 'racetrack', content: { pieces: ['straight', 'loop', 'left', 'bridge'] } });
const MANOR = playable({
  game: 'manor',
  content: {
    width: 24,
    height: 6,
    tiles: Array.from({ length: 144 }, (_, tile) => Math.floor((tile % 24) / 6)),
    doors: [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
    start: 0,
    objective: 3,
    monsters: [2],
    lights: [1],
    items: [1],
  },
});

function studio(root = scratchFolder()) {
  const workspace = new Workspace(root);
  const ask = async (name, params, participant = undefined) => {
    const { params: schema, run } = RECORDING_METHODS[`recording.${name}`];
    const caller = participant ? { role: 'participant', participant } : { role: 'owner' };
    return run(schema.parse(JSON.parse(JSON.stringify(params))), { workspace, caller });
  };
  return { workspace, ask, read: (id) => readRecording(recordingFile(workspace, id)) };
}

function played(level, steps = Number.POSITIVE_INFINITY) {
  const game = liveGame(level, 3);
  const inputs = [];
  while (!game.over && game.steps < steps) {
    inputs.push(game.simulatedInput().map((value) => Math.max(-1, Math.min(1, value)) || 0));
    game.step(inputs.at(-1));
  }
  return { game, inputs };
}

async function annotated({ ask }, level, steps, values) {
  const id = await ask('begin', { level, seed: 3 });
  await ask('inputs', { id, from: 0, inputs: played(level, steps).inputs });
  await ask('annotate', { id, from: 0, values });
  return id;
}

const byWindow = (...levels) => levels.flatMap((level) => Array(90).fill(level));

describe.each([TRACK, MANOR])('a recorded $game', (level) => {
  test('is the play itself, despite repeats, a restart and a torn line', async () => {
    const { game, inputs } = played(level);
    let server = studio();
    const id = await server.ask('begin', { level, seed: 3 });
    for (let from = 0; from < inputs.length; from += 100) {
      if (from === 200) {
        appendFileSync(recordingFile(server.workspace, id), '{"checksum":"12');
        server = studio(server.workspace.root);
      }
      const send = (first) =>
        server.ask('inputs', { id, from: first, inputs: inputs.slice(first, from + 100) });
      await Promise.all([send(Math.max(0, from - 30)), send(from)]);
    }
    const recording = await server.read(id);
    expect(inputs.length).toBeGreaterThan(200);
    expect(game.events.length).toBeGreaterThan(3);
    expect(recording).toMatchObject({ level, inputs, finished: true });
    expect(recording.events).toEqual(JSON.parse(JSON.stringify(game.events)));
    expect(recording.windows.map(({ values }) => values)).toEqual(game.windows);
    expect(recording.statuses).toHaveLength(Math.ceil(inputs.length / 6));
    expect(recording.statuses.at(-1)).toEqual({ time: inputs.length / 30, ...game.status() });
  });

  test('becomes a corpus that is read with no flags', async () => {
    const server = studio();
    await annotated(server, level, 180, byWindow(4, 2));
    const { name } = await server.ask('corpus', { game: level.game });
    const notices = [];
    const corpus = await loadCorpus(server.workspace.path(name), { notify: (n) => notices.push(n) });
    expect(corpus.features).toEqual(liveGame(level, 3).features);
    expect(corpus.sessions.map(({ labels }) => [...labels])).toEqual([
      level === MANOR ? [0, 1, 0.5] : [1, 0],
    ]);
    expect(notices).toEqual([]);
  });
});

test('the corpus leaves out flat traces, cuts partial ones, and says when it is too small', async () => {
  const server = studio();
  const flat = await annotated(server, TRACK, 270, byWindow(2, 2, 2));
  const part = await annotated(server, TRACK, 450, [...byWindow(-10, 30, 0), 99]);
  const small = await server.ask('corpus', { game: 'racetrack' });
  expect(small).toMatchObject({ plays: 1, windows: 3, changingPairs: 2, enough: false });
  for (const words of [`${flat} is left out`, `${part} is cut`, 'Too few changing pairs'])
    expect(small.notices.join()).toContain(words);
  await annotated(server, TRACK, 360, byWindow(0, 1, 0, 1));
  expect(await server.ask('corpus', { game: 'racetrack' })).toMatchObject({ changingPairs: 5, enough: true });
  expect(changingPairs(await loadCorpus(server.workspace.path(small.name)), 0.15)).toHaveLength(5);
  expect((await server.ask('corpus', { game: 'manor' })).name).toBeUndefined();
});

test('clock times hold across a pause and a late delivery', async () => {
  const { ask, read } = studio();
  const id = await ask('begin', { level: TRACK, seed: 3 });
  const inputs = Array(30).fill([1, 0]);
  await ask('inputs', { id, from: 0, inputs, age: 60_000 });
  await ask('inputs', { id, from: 30, inputs });
  const recording = await read(id);
  const [first, second] = recording.clock;
  expect(clockTimeOf(recording, 0.5)).toBe(first.received - 60_500);
  expect(clockTimeOf(recording, 1.5)).toBe(second.received - 500);
  expect(clockTimeOf(recording, 2.5)).toBeUndefined();
});

test('a participant reaches only their own recording, and not its notes', async () => {
  const { ask, workspace } = studio();
  const setting = { level: MANOR, seed: 1, sound: 'none', about: { order: 2 } };
  const id = await beginRecording(workspace, { ...setting, participant: 'p1', folder: 'studies/pilot' });
  for (const name of ['inputs', 'finish', 'annotate', 'get'])
    await expect(ask(name, { id, from: 0, inputs: [], values: [] }, 'p2')).rejects.toThrow('no recording');
  expect(await ask('get', { id }, 'p1')).not.toHaveProperty('about');
  expect(await recordingState(workspace, id)).toMatchObject({ about: { order: 2 }, finished: false });
});

test('what does not fit the recording is refused, and stores nothing', async () => {
  const { ask, workspace } = studio();
  const id = await ask('begin', { level: TRACK, seed: 3 });
  await ask('inputs', { id, from: 0, inputs: [[1, 0]] });
  await ask('finish', { id });
  const { size } = statSync(recordingFile(workspace, id));
  for (const [name, params, words] of [
    ['inputs', { from: 5, inputs: [[1, 0]] }, 'has 1 steps'],
    ['inputs', { from: 0, inputs: [[0, 0]] }, 'another window'],
    ['inputs', { from: 1, inputs: [[1]] }, 'needs 2 numbers'],
    ['inputs', { from: 1, inputs: [[1, 0]] }, 'has ended'],
    ['annotate', { from: 0, values: [1, 2] }, 'no more'],
    ['get', { id: '../other' }, 'outside'],
    [
      'begin',
      { seed: 1, level: { game: 'racetrack', content: { pieces: Array(5).fill('left') } } },
      'cannot be driven',
    ],
  ])
    await expect(ask(name, { id, ...params })).rejects.toThrow(words);
  expect(statSync(recordingFile(workspace, id)).size).toBe(size);
});

test('a damaged file is named, and the others are still listed', async () => {
  const server = studio();
  const [bad, good] = [await annotated(server, TRACK, 9, [1]), await annotated(server, TRACK, 9, [1])];
  const file = recordingFile(server.workspace, bad);
  writeFileSync(file, readFileSync(file, 'utf8').replace('"from":0', '"from":1'));
  const { recordings, notices } = await server.ask('list', {});
  expect(recordings.map(({ id }) => id)).toEqual([good]);
  expect(notices).toEqual([expect.stringContaining('line 3 is damaged. Restore the file')]);
});

test('more plays at once than are held in memory lose no step', async () => {
  const { ask, read } = studio();
  const { inputs } = played(TRACK, 12);
  const ids = await Promise.all(Array.from({ length: 90 }, () => ask('begin', { level: TRACK, seed: 3 })));
  for (const from of [0, 6])
    await Promise.all(ids.map((id) => ask('inputs', { id, from, inputs: inputs.slice(from, from + 6) })));
  for (const id of ids) expect((await read(id)).inputs).toEqual(inputs);
}, 30_000);

describe('against Chromium', () => {
  needsChromium();

  test("the server's replay of a whole play gives the browser's events exactly", async () => {
    const lib = { entry: 'src/play/index.ts', name: 'play', formats: ['iife'] };
    const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { lib, write: false } });
    const page = await openPage('about:blank', { webgl: false });
    await page.addScriptTag({ content: output[0].code });
    const { ask, read } = studio();
    for (const level of [TRACK, MANOR]) {
      const text = await page.evaluate((design) => {
        const game = window.play.liveGame(design, 3);
        const inputs = [];
        while (!game.over) {
          // A clumsy player, who meets walls.
          const swerve = game.steps % 200 > 170 ? 0.6 : 0;
          inputs.push(game.simulatedInput().map((value) => Math.max(-1, Math.min(1, value + swerve)) || 0));
          game.step(inputs.at(-1));
        }
        return JSON.stringify({ inputs, events: game.events, windows: game.windows });
      }, level);
      const { inputs, events, windows } = JSON.parse(text);
      const id = await ask('begin', { level, seed: 3 });
      await ask('inputs', { id, from: 0, inputs });
      const recording = await read(id);
      expect(events.length).toBeGreaterThan(3);
      expect(recording.events).toEqual(events);
      expect(recording.windows.map(({ values }) => values)).toEqual(windows);
    }
  }, 60_000);
});
