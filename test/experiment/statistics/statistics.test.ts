import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../src/core/random.ts';
import { bootstrap } from '../../../src/experiment/statistics/bootstrap.ts';
import { diversity } from '../../../src/experiment/statistics/diversity.ts';
import { interquartileMean } from '../../../src/experiment/statistics/interquartile-mean.ts';
import { liesAbove, meanInterval } from '../../../src/experiment/statistics/interval.ts';
import { tQuantile } from '../../../src/experiment/statistics/student.ts';
import { superiority } from '../../../src/experiment/statistics/superiority.ts';

const X = [-0.31, -0.27, -0.35, -0.22, -0.29, -0.41, -0.25, -0.3, -0.33, -0.28];
const Y = [-0.3, -0.4, -0.35, -0.5, -0.27, -0.38, -0.45];

describe('against SciPy', () => {
  it.each([
    [0.975, 1, 12.706204736432095],
    [0.975, 2, 4.302652729911275],
    [0.975, 3, 3.182446305284263],
    [0.975, 9, 2.2621571627409915],
    [0.975, 29, 2.045229642132703],
    [0.975, 200, 1.9718962236316089],
    [0.975, 99999, 1.9599877077718446],
    [0.995, 4, 4.604094871415897],
    [0.6, 7, 0.2631668613520166],
    [0.05, 12, -1.7822875556491593],
  ])('t.ppf(%f, %i)', (probability, degrees, answer) => {
    expect(tQuantile(probability, degrees)).toBeCloseTo(answer, 7);
  });

  it('t.interval', () => {
    expect(meanInterval(X).low).toBeCloseTo(-0.3393678571635839, 9);
    expect(meanInterval(X).high).toBeCloseTo(-0.26263214283641606, 9);
  });

  it('trim_mean', () => {
    expect(interquartileMean([X.slice(0, 3), X.slice(3)])).toBeCloseTo(-0.2966666666666667, 12);
    expect(interquartileMean([Y])).toBeCloseTo(-0.376, 12);
  });

  it('mannwhitneyu, with ties', () => {
    expect(superiority([X], [Y], new Random(1)).mean).toBeCloseTo(0.7785714285714286, 12);
  });
});

describe('coverage of the truth on simulated runs', () => {
  const normals = (random, count, centre) => Array.from({ length: count }, () => centre + random.normal());
  function expectCoverage(trials, truth, estimate, slack) {
    const random = new Random('coverage');
    const hits = Array.from({ length: trials }, () => estimate(random)).filter(
      ({ low, high }) => low <= truth && truth <= high,
    );
    expect(Math.abs(hits.length / trials - 0.95)).toBeLessThan(slack);
  }

  it('holds for a mean of three', () => {
    expectCoverage(4000, 2, (random) => meanInterval(normals(random, 3, 2)), 0.012);
  });

  it('holds for the interquartile mean', () => {
    const strata = (random) => [-1, 0, 1].map((centre) => normals(random, 6, centre));
    expectCoverage(150, 0, (random) => bootstrap(strata(random), interquartileMean, random), 0.045);
  });

  it('holds for the chance of winning', () => {
    const strata = (random, lead) => [0, 5, 9].map((centre) => normals(random, 6, centre + lead));
    // A lead of 0.5 between unit normals wins with probability Φ(0.5 / √2).
    expectCoverage(
      150,
      0.6382,
      (random) => superiority(strata(random, 0.5), strata(random, 0), random),
      0.045,
    );
  });
});

it('resamples within strata only', () => {
  const strata = [Array(3).fill(0), Array(3).fill(10)];
  expect(bootstrap(strata, interquartileMean, new Random(1))).toEqual({ mean: 5, low: 5, high: 5 });
});

it('takes rounding for a tie', () => {
  const [sum, exact] = [Array(2).fill(0.1 + 0.2), Array(2).fill(0.3)];
  expect(liesAbove(meanInterval(sum), meanInterval(exact))).toBe(false);
  expect(superiority([sum], [exact], new Random(1)).mean).toBe(0.5);
});

it('gives the diversity that comparing every pair gives', () => {
  const point = fc.tuple(fc.nat(10), fc.nat(4));
  fc.assert(
    fc.property(fc.array(point, { minLength: 2 }), (points) => {
      const gaps = points.flatMap((a, index) =>
        points.slice(0, index).map((b) => (Math.abs(a[0] - b[0]) / 10 + Math.abs(a[1] - b[1]) / 4) / 2),
      );
      expect(diversity(points, [10, 4])).toBeCloseTo(gaps.reduce((a, b) => a + b) / gaps.length, 12);
    }),
  );
});
