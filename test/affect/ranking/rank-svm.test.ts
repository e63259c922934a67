import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot } from '../../../src/affect/dot.ts';
import { numbered } from '../../../src/affect/ranking/data.ts';
import { distancesOf, kernelOf } from '../../../src/affect/ranking/kernel.ts';
import { fitRankSvm, solveRankSvm } from '../../../src/affect/ranking/rank-svm.ts';
import { utilityAt } from '../../../src/affect/ranking/utility.ts';
import { Random } from '../../../src/core/random.ts';
import { judged } from './judged.ts';

test('one pair gives the widest margin: the difference over its squared length', () => {
  const { weights } = fitRankSvm(
    [
      [3, 4],
      [0, 0],
    ],
    [[0, 1]],
    { kernel: 'linear', cost: 100, gamma: 1 },
  );
  expect(weights).toEqual([expect.closeTo(3 / 25, 9), expect.closeTo(4 / 25, 9)]);
});

test('no nearby weights have a lower primal objective', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0.03, 0.3, 3), (seed, cost) => {
      const { rows, pairs } = numbered(judged(() => 0, { count: 8, width: 3, pairs: 25, seed }));
      const { unit } = distancesOf(rows);
      const objective = (w) =>
        pairs.reduce(
          (sum, [a, b]) => sum + cost * Math.max(0, 1 - dot(w, rows[a]) + dot(w, rows[b])),
          (unit * dot(w, w)) / 2,
        );
      const { weights } = fitRankSvm(rows, pairs, { kernel: 'linear', cost, gamma: 1 });
      const random = new Random(seed);
      for (let trial = 0; trial < 30; trial++) {
        const nearby = weights.map((weight) => weight + 0.1 * random.normal());
        expect(objective(nearby)).toBeGreaterThan(objective(weights) - 0.005 * cost);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('the stored RBF function gives the scores that the solver found', () => {
  const { rows, pairs } = numbered(judged(() => 0, { count: 10, pairs: 40 }));
  const utility = fitRankSvm(rows, pairs, { kernel: 'rbf', cost: 1, gamma: 2 });
  const { scores } = solveRankSvm(kernelOf(distancesOf(rows), 'rbf', 2), pairs, 1);
  expect(rows.map((row) => utilityAt(utility, row))).toEqual(
    [...scores].map((score) => expect.closeTo(score, 2)),
  );
});
