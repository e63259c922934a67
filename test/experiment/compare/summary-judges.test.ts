import { expect, it } from 'vitest';
import { summarise } from '../../../src/experiment/compare/summary.ts';
import { madeUpComparison, madeUpJudgement } from '../../support/comparison.ts';

/** Student's t for a 95% interval with 2 degrees of freedom, from tables. */
const T2 = 4.302653;
const near = (mean, deviation) => ({
  mean: expect.closeTo(mean, 6),
  low: expect.closeTo(mean - (T2 * deviation) / Math.sqrt(3), 6),
  high: expect.closeTo(mean + (T2 * deviation) / Math.sqrt(3), 6),
});
const grid = { designers: ['a'], targets: ['max', 'min'], judges: ['knn', 'trees'] };
const judged = ({ target, seed }) => {
  const level = (target === 'max' ? 0.6 : 0.2) + seed / 10;
  return {
    reward: level - 1,
    fresh: { plays: 10, reward: level - 1.1, accuracy: level - 0.1 },
    judges: [madeUpJudgement('knn', level, level - 0.2 - seed / 100), madeUpJudgement('trees', 0.5, 0.1)],
  };
};

it('pairs a judge’s gain within each run of a cell', () => {
  const [{ judges, fresh }] = summarise(madeUpComparison(grid, judged)).cells;
  expect(judges.map(({ name }) => name)).toEqual(['knn', 'trees']);
  expect(judges[0].accuracy).toEqual(near(0.8, 0.1));
  expect(judges[0].unoptimised.reward).toEqual(near(-0.42, 0.09));
  expect(judges[0].gain.accuracy).toEqual(near(0.22, 0.01));
  expect(judges[1].gain.reward).toEqual(near(0.4, 0));
  expect(fresh.accuracy).toEqual(near(0.7, 0.1));
});

it('counts each split once across cells, however many cells share it', () => {
  const [{ own, judges }] = summarise(madeUpComparison(grid, judged)).designers;
  expect(own.reward).toEqual(near(-0.4, 0.1));
  expect(judges[0].accuracy).toEqual(near(0.6, 0.1));
  expect(judges[0].gain.accuracy).toEqual(near(0.22, 0.01));
});

it('drops a split for all designers when one of its runs is missing', () => {
  const lost = (key) =>
    key.designer === 'b' && key.target === 'min' && key.seed === 4 ? undefined : judged(key);
  const { designers, notes } = summarise(madeUpComparison({ ...grid, designers: ['a', 'b'], runs: 4 }, lost));
  expect(designers.map(({ judges }) => judges[0].accuracy)).toEqual([near(0.6, 0.1), near(0.6, 0.1)]);
  expect(notes.join()).toContain('only the splits that every designer finished');
});

it('leaves out a target with no accuracy, and gives no gain without a baseline', () => {
  const result = (key) => ({
    reward: -0.5,
    judges: [
      { ...madeUpJudgement('knn', key.seed / 10, null), ...(key.target === 'min' && { accuracy: null }) },
    ],
  });
  const [judge] = summarise(madeUpComparison({ ...grid, judges: ['knn'] }, result)).designers[0].judges;
  expect(judge.accuracy).toEqual(near(0.2, 0.1));
  expect(judge.gain.accuracy).toEqual({ mean: null, low: null, high: null });
});

it('gives support and reach without a holdout', () => {
  const { cells, designers, notes } = summarise(
    madeUpComparison({ ...grid, judges: [] }, ({ target, seed }) => ({
      reward: -0.5,
      support: { unsupported: seed / 8 },
      reach: { steerable: target === 'max' || seed === 1 },
    })),
  );
  expect(cells.map(({ unsupported, outOfReach }) => [unsupported, outOfReach])).toEqual([
    [0.25, 0],
    [0.25, 2],
  ]);
  expect(designers[0]).toMatchObject({ own: null, judges: [] });
  expect(notes[0]).toContain('Out of reach: min (2 of 3 runs).');
});
