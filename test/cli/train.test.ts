import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { defineGame, design, onlineDesigner, sequenceEnv, train } from '../../src/index.ts';
import { edrlJson } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

const HEIGHTS = { down: 0, up: 1, forbidden: 1 };

/** Two pieces that are their own trace, so the best design for a target is known. */
const steps = (wrap = (env) => env) =>
  defineGame({
    name: 'steps',
    createEnv: () =>
      wrap(
        sequenceEnv({ pieces: Object.keys(HEIGHTS), length: 2, allows: (piece) => piece !== 'forbidden' }),
      ),
    createEvaluator: () => ({
      gives: 'changes',
      evaluate: (levels) =>
        levels.map(({ pieces }) => ({ feasible: true, trace: pieces.map((piece) => HEIGHTS[piece]) })),
    }),
  });
const game = steps();
const set = { units: 24, targets: 16, episodes: 4, learningRate: 0.005, entropy: 0.3 };
const checkpointIn = (folder) =>
  JSON.parse(gunzipSync(readFileSync(join(folder, 'checkpoint.json.gz')))).state;

describe('training', () => {
  it.each([
    ['PPO', { budget: 6000, set }],
    [
      'imitation of archives alone',
      { budget: 12_000, set: { ...set, archives: 400, archiveBudget: 30, batch: 64 } },
    ],
  ])('by %s solves a small game for targets it never saw, once saved and reloaded', async (_, how) => {
    const { file } = await train({ game, ...how, out: scratchFolder() });
    for (const pieces of [
      ['up', 'up'],
      ['down', 'down'],
      ['up', 'down'],
      ['down', 'up'],
    ]) {
      const target = pieces.reduce(
        (levels, piece) => levels.concat(levels.at(-1) + HEIGHTS[piece] - 0.5),
        [1.5],
      );
      expect(
        await design({ game, target, designer: 'policy', set: { policy: file }, budget: 1 }),
      ).toMatchObject({ content: { pieces }, reward: 0 });
    }
    await expect(design({ game: 'manor', designer: 'policy', set: { policy: file } })).rejects.toThrow(
      /trained for the game "steps", not "manor"/,
    );
    const wider = steps((env) => ({ ...env, observationSpace: { size: 20, low: 0, high: 1 } }));
    await expect(onlineDesigner({ game: wider, policy: file })).rejects.toThrow(
      /observations of 10 values, and steps now gives 20/,
    );
  });

  it('resumes to exactly the policy of an unbroken run', async () => {
    const request = { game, set, budget: 640 };
    const [out, stopper] = [scratchFolder(), new AbortController()];
    const onProgress = ({ evaluations }) => evaluations >= 256 && stopper.abort();
    await expect(train({ ...request, out, onProgress, signal: stopper.signal })).rejects.toThrow(/abort/);
    await expect(train({ ...request, out, resume: true, seed: 2 })).rejects.toThrow(
      /seed was 1 and is now 2/,
    );
    const seen = [];
    const resumed = await train({
      ...request,
      out,
      resume: true,
      onProgress: ({ evaluations }) => seen.push(evaluations),
    });
    const unbroken = await train(request);
    expect([resumed.policy.weights, resumed.log, seen[0]]).toEqual([
      unbroken.policy.weights,
      unbroken.log,
      320,
    ]);
  });

  it('says when its last rollout takes it well past the budget', async () => {
    const notices = [];
    const notify = (notice) => notices.push(notice);
    await train({ game, set, budget: 640, notify });
    expect(notices).toEqual([]);
    const { evaluations } = await train({ game, set, budget: 10, notify });
    expect(notices).toEqual([expect.stringContaining(`scored ${evaluations} designs for a budget of 10.`)]);
  });

  it('stops at a NaN, and keeps the last good checkpoint', async () => {
    let broken = false;
    const failing = steps((env) => ({
      ...env,
      reset: () => ({ ...env.reset(), ...(broken && { observation: Array(10).fill(Number.NaN) }) }),
    }));
    const out = scratchFolder();
    const onProgress = ({ evaluations }) => {
      broken = evaluations >= 192;
    };
    await expect(train({ game: failing, set, budget: 640, out, onProgress })).rejects.toThrow(
      /not a finite number/,
    );
    const { evaluations, weights } = checkpointIn(out);
    expect([evaluations, weights.every(Number.isFinite)]).toEqual([192, true]);
  });

  it('gives the same policy on one thread and two', async () => {
    const cwd = scratchFolder();
    const [one, two] = await Promise.all(
      [1, 2].map((n) =>
        edrlJson(`train racetrack --budget 120 --set targets=5 --workers ${n} --out t${n}`, { cwd }),
      ),
    );
    expect(two.log).toEqual(one.log);
    expect(checkpointIn(join(cwd, 't2')).weights).toEqual(checkpointIn(join(cwd, 't1')).weights);
    expect(readFileSync(one.report, 'utf8')).toContain('Explained variance');
  });
});

describe('the shipped policies', () => {
  it.each(['racetrack', 'manor'])('design a %s online as their greedy design does', async (name) => {
    const target = [0, 1, 2, 1, 0, 1, 2, 3];
    const online = await onlineDesigner({ game: name });
    const built = [];
    for (let piece = online.next(built, target); piece; piece = online.next(built, target)) built.push(piece);
    const greedy = await design({ game: name, designer: 'policy', target, budget: 1 });
    const essence = ({ pieces, monsters }) => pieces ?? monsters.filter((room) => room < 8);
    expect(essence(online.content(built, target))).toEqual(essence(greedy.content));
    expect(greedy.reward).toBeGreaterThan(greedy.unoptimised.reward);
    expect(() => online.next(['nonsense'], target)).toThrow(/Unknown piece 1/);
  });

  it.each([
    ['design-online', [], /tension: (0|0\.5)( (0|0\.5)){3} 1.* (2\.5|3|3\.5)\n/],
    ['train-a-policy', ['300'], /policy[\s\S]*trained beforehand, outside the budget: 512 evaluations/],
  ])('the example %s runs', (script, args, output) => {
    expect(
      String(
        execFileSync(process.execPath, [resolve(`scripts/${script}.mjs`), ...args], { cwd: scratchFolder() }),
      ),
    ).toMatch(output);
  });
});
