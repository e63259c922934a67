import { mean } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { fitRanker } from '../../../src/affect/ranking/fit.ts';
import { readRanker, scorerOf } from '../../../src/affect/ranking/ranker.ts';
import { validateRanker } from '../../../src/affect/ranking/validate.ts';
import { Random } from '../../../src/core/random.ts';
import { scratchFile } from '../../support/scratch.ts';
import { judged } from './judged.ts';

const slope = (row) => row[1] - row[4];
const peak = (row) => -Math.abs(row[1] - 0.5);
const saved = (ranker) => scratchFile('ranker.json', JSON.stringify(ranker));

function accuracyOnNewItems(ranker, utility) {
  const { items, pairs } = judged(utility, { width: ranker.features.length, seed: 99 });
  const score = scorerOf(ranker);
  return mean(
    pairs.map(({ preferred, other }) => Number(score(items.get(preferred)) > score(items.get(other)))),
  );
}

describe.each(['linear', 'rbf', 'network'])('%s', (model) => {
  test('orders new items, and is the same when refitted or read back', async () => {
    const ranker = await fitRanker(judged(slope), { model });
    expect(accuracyOnNewItems(ranker, slope)).toBeGreaterThan(0.85);
    expect(await readRanker(saved(await fitRanker(judged(slope), { model })))).toEqual(ranker);
    expect(JSON.stringify(ranker)).not.toContain('item');
  });

  test('stays finite when all items look alike', async () => {
    const data = judged(slope);
    for (const row of data.items.values()) row.fill(7);
    const ranker = await readRanker(saved(await fitRanker(data, { model, select: 'backward' })));
    expect(Number.isFinite(scorerOf(ranker)([1, 2, 3, 4, 5, 6]))).toBe(true);
  });
});

test('RBF and the network learn a peak, and the linear model cannot', async () => {
  const accuracy = async (model) =>
    accuracyOnNewItems(await fitRanker(judged(peak, { width: 2 }), { model }), peak);
  expect(await accuracy('rbf')).toBeGreaterThan(0.85);
  expect(await accuracy('network')).toBeGreaterThan(0.85);
  expect(await accuracy('linear')).toBeLessThan(0.7);
});

test.each(['forward', 'backward'])('%s selection finds the features that matter among 60', async (select) => {
  const { columns } = await fitRanker(judged(slope, { width: 60 }), { model: 'linear', select });
  expect(columns).toEqual(expect.arrayContaining([1, 4]));
  expect(columns.length).toBeLessThan(12);
  expect((await fitRanker(judged(peak, { width: 60 }), { select })).columns).toContain(1);
});

describe('validation', () => {
  test.each(['forward', 'backward'])(
    'random preferences score at chance with %s selection',
    async (select) => {
      const runs = [];
      for (let seed = 1; seed <= 8; seed++)
        runs.push(
          await validateRanker(
            judged(() => 0, { count: 30, width: 60, pairs: 80, seed }),
            { model: 'linear', select },
          ),
        );
      for (const measure of ['overPairs', 'oneOrBothUnseen'])
        expect(Math.abs(mean(runs.map((run) => run[measure].accuracy)) - 0.5)).toBeLessThan(0.05);
    },
  );

  test('a taste unrelated to the features is learnt for seen items alone', async () => {
    const taste = (_, item) => new Random(item).next();
    const result = await validateRanker(judged(taste, { count: 60, width: 80, pairs: 900 }));
    expect(result.overPairs).toEqual({ accuracy: expect.closeTo(0.95, 1), tested: 900 });
    expect(result.bothUnseen.accuracy).toBeLessThan(0.65);
    expect(result.oneOrBothUnseen.tested + result.bothUnseen.tested).toBe(1800);
  });

  test('two items leave nothing to test over items', async () => {
    const { bothUnseen } = await validateRanker(judged(slope, { count: 2, pairs: 10 }));
    expect(bothUnseen).toEqual({ accuracy: null, tested: 0 });
  });
});

test('bad data, options and files are refused by name', async () => {
  const data = judged(slope);
  await expect(fitRanker(judged(slope, { pairs: 9 }))).rejects.toThrow('at least 10');
  await expect(fitRanker({ ...data, items: new Map() })).rejects.toThrow(/"item\d+" needs a finite number/);
  await expect(fitRanker(data, { model: 'tree' })).rejects.toThrow('linear, rbf, network');
  const ranker = await fitRanker(data);
  expect(() => scorerOf(ranker)([1])).toThrow('takes 6 features, not 1');
  await expect(readRanker(saved({ ...ranker, columns: [0] }))).rejects.toThrow('damaged (at "utility"');
  await expect(readRanker(saved({ ...ranker, formatVersion: 2 }))).rejects.toThrow('Update edrl');
});
