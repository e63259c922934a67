import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { halfOf } from '../../src/experiment/holdout.ts';
import { reachOf } from '../../src/experiment/reach.ts';
import { compare, defineModel, design, evaluate, loadCorpus } from '../../src/index.ts';
import { edrlJson } from '../support/cli.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFolder } from '../support/scratch.ts';

const demo = await loadCorpus({ corpus: 'demo' });
const playersOf = (corpus) => new Set(corpus.sessions.map(({ player }) => player));
const request = { game: 'racetrack', corpus: demo, model: 'logistic', budget: 150, seed: 3 };

describe('a holdout', () => {
  it('splits the players into halves that share none, whatever the order of rows', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 4, max: 30 }), (seed, size) => {
        const corpus = { ...demo, sessions: [...demo.sessions.slice(0, size), ...demo.sessions.slice(0, 2)] };
        const designing = playersOf(halfOf(corpus, 'all', { seed, side: 'designing' }));
        const judging = playersOf(
          halfOf({ ...corpus, sessions: corpus.sessions.toReversed() }, 'all', { seed, side: 'judging' }),
        );
        expect([designing.size, judging.size, new Set([...designing, ...judging]).size]).toEqual([
          Math.ceil(size / 2),
          Math.floor(size / 2),
          size,
        ]);
      }),
    );
  });

  it("never lets the judge's players steer search or pick the winner", async () => {
    const judging = playersOf(halfOf(demo, 'all', { seed: 3, side: 'judging' }));
    const mirror = (session) =>
      judging.has(session.player)
        ? { ...session, labels: session.labels.map((label) => 1 - label) }
        : session;
    const honest = await design({ ...request, holdout: true });
    const mirrored = await design({
      ...request,
      holdout: true,
      corpus: { ...demo, sessions: demo.sessions.map(mirror) },
    });
    for (const key of ['content', 'reward', 'improvements', 'fresh', 'support'])
      expect(mirrored[key]).toEqual(honest[key]);
    expect(mirrored.judges[0].accuracy).toBeCloseTo(1 - honest.judges[0].accuracy, 6);
    expect(honest.judges[0].model.details).toMatchObject({
      players: 60,
      holdout: 'the judging half of split 3',
    });
  });

  it('gives the same judgements in a comparison on threads', async () => {
    const { cells } = await edrlJson(
      'compare racetrack --corpus demo --model logistic --judges knn --designers go-explore --runs 2 --seed 2 --budget 150 --workers 2',
      { cwd: scratchFolder() },
    );
    const alone = await Promise.all([2, 3].map((seed) => design({ ...request, seed, judges: ['knn'] })));
    expect(cells[0].judges[0].reward.mean).toBeCloseTo(
      (alone[0].judges[0].reward + alone[1].judges[0].reward) / 2,
      12,
    );
  });

  it('says how many players it needs', async () => {
    const few = { ...demo, sessions: demo.sessions.slice(0, 3) };
    await expect(design({ ...request, corpus: few, holdout: true })).rejects.toThrow(
      /needs at least 4 players.*has 3/,
    );
    await expect(compare({ game: 'racetrack', holdout: true })).rejects.toThrow(/--corpus/);
  });
});

describe('the winner', () => {
  it('does worse on fresh seeds than on the race that it was chosen for', async () => {
    const { reward, fresh } = await design({ ...request, model: 'knn', driver: 'beginners', budget: 400 });
    expect(fresh.plays).toBe(10);
    expect(fresh.reward).toBeLessThan(reward - 0.02);
  });

  it('loses the weighted excess of unsupported play from its reward', async () => {
    const scoring = {
      game: 'racetrack',
      corpus: demo,
      driver: 'beginners',
      content: { pieces: Array(12).fill('loop') },
    };
    const [free, penalised] = await Promise.all(
      [0, 2].map((supportPenalty) => evaluate({ ...scoring, supportPenalty })),
    );
    const excess =
      free.support.distances.reduce((sum, distance) => sum + Math.max(0, distance - 1), 0) /
      free.trace.length;
    expect(excess).toBeGreaterThan(0);
    expect(penalised.reward).toBeCloseTo(free.reward - 2 * excess, 12);
  });
});

describe('reach', () => {
  const score = (trace) => ({ feasible: true, trace, target: [0, 0, 0, 0] });
  const random = [score([0.9, 0.8, 0.7, 0.9]), score([0.6, 0.9, 0.9, 0.4])];

  it('is out of reach where the winner and nearly all other designs miss', () => {
    expect(reachOf(score([0.6, 0.6, 0.3, 0.2]), random)).toEqual({
      reach: { steerable: false, low: [0.6, 0.6, 0.3, 0.2], high: [0.9, 0.9, 0.9, 0.9], rising: [0.5, 1] },
      notice: expect.stringMatching(/cannot be steered to.*on 50% of it.*50% to 100%/),
    });
    expect(reachOf(score([0.1, 0.2, 0.3, 0.2]), random).reach.steerable).toBe(true);
  });

  it('is out of reach for a model that ignores the design, even when it agrees with the target', async () => {
    const deaf = defineModel({
      name: 'deaf',
      description: '',
      options: {},
      fit: ({ features }) => ({
        name: 'deaf',
        features,
        predict: (windows) => windows.slice(1).map(() => 0.9),
      }),
    });
    const { notices } = await design({ ...request, model: deaf, target: 'max' });
    expect(notices).toEqual([expect.stringContaining('nearly the same answer for every design')]);
  });
});

describe('on Solid Rally', () => {
  needsShared();

  it.each([
    ['2', undefined, 'beginners'],
    ['Excited', undefined, 'excited'],
    ['1', undefined, 'checkpoint'],
    ['all', undefined, 'checkpoint'],
    ['4', 'checkpoint', 'checkpoint'],
  ])('cluster %s with --driver %s is driven by %s', async (cluster, driver, expected) => {
    const { settings } = await design({
      game: 'racetrack',
      corpus: shared('data/again/solid.csv'),
      cluster,
      driver,
      budget: 20,
    });
    expect(settings.gameOptions.driver).toBe(expected);
  });
});
