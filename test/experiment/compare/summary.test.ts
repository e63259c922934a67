import { expect, it } from 'vitest';
import { summarise } from '../../../src/experiment/compare/summary.ts';
import { madeUpComparison } from '../../support/comparison.ts';

const NOTHING = { mean: null, low: null, high: null };
const reward = ({ designer, seed }) =>
  ({ a: -0.5, b: -0.2, c: -0.21, exhaustive: -0.11 })[designer] + seed / 100;

it('lists cells in grid order, as JSON data that never varies', () => {
  const comparison = madeUpComparison({ targets: ['max', 'min'], clusters: ['all', '2'] }, reward);
  const summary = summarise(comparison);
  expect(summary.cells.map((cell) => cell.designer + cell.target + cell.cluster).join(' ')).toBe(
    'amaxall amax2 aminall amin2 bmaxall bmax2 bminall bmin2',
  );
  expect(JSON.parse(JSON.stringify(summary))).toEqual(summarise(comparison));
});

it('counts a win only where intervals are apart', () => {
  const { cells, pairs } = summarise(madeUpComparison({ designers: ['a', 'b', 'c'] }, reward));
  expect(cells.map(({ beats }) => beats.reward)).toEqual([[], ['a'], ['a']]);
  expect(pairs[0]).toMatchObject({ designer: 'b', other: 'a', reward: { mean: 1 } });
  expect(pairs[2].reward.mean).toBeCloseTo(2 / 9);
});

it('gives no interval for one run, and says so', () => {
  const { cells, designers, pairs, notes } = summarise(madeUpComparison({ runs: 1 }, reward));
  for (const each of [...cells, ...designers, ...pairs])
    expect(each.reward).toMatchObject({ low: null, high: null });
  expect(cells[1].beats.reward).toEqual([]);
  expect(notes).toEqual([expect.stringContaining('One run gives no interval')]);
});

it('measures gaps from a yardstick, which is no rival', () => {
  const { cells, designers, notes } = summarise(
    madeUpComparison({ designers: ['exhaustive', 'a'], runs: 5 }, reward),
  );
  expect(cells[1].gap).toBeCloseTo(0.37);
  expect(designers.map(({ designer }) => designer)).toEqual(['a']);
  expect(notes).toEqual([]);
});

it('measures gaps from what the game works out', () => {
  const { cells } = summarise(
    madeUpComparison({}, () => ({ reward: -0.5, bestPossible: { reward: -0.125 } })),
  );
  expect(cells[0]).toMatchObject({
    gap: 0.375,
    unoptimised: { reward: expect.closeTo(-0.8, 12), accuracy: 0.25 },
  });
});

it.each([0, 1, 2])('gives no edge to a designer that finished only %i hard runs', (finished) => {
  const { designers, notes } = summarise(
    madeUpComparison({ targets: ['easy', 'hard'] }, ({ designer, target, seed }) => {
      if (target === 'easy') return -0.1;
      return designer === 'b' && seed > finished ? undefined : -0.9;
    }),
  );
  expect(designers[1].reward).toEqual(designers[0].reward);
  expect(notes.join()).toContain(`Missing runs: ${3 - finished} of 12`);
});

it('gives nulls where nothing finished or nothing is counted', () => {
  const empty = summarise(madeUpComparison({}, () => undefined));
  expect(empty.cells[0]).toMatchObject({ runs: [], reward: NOTHING, gap: null });
  expect(empty.designers[0]).toMatchObject({ reward: NOTHING, diversity: null });
  const flat = summarise(madeUpComparison({}, () => ({ reward: -0.5, accuracy: null })));
  for (const each of [...flat.cells, ...flat.designers, ...flat.pairs])
    expect(each.accuracy).toEqual(NOTHING);
});
