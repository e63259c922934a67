import { describe, expect, it } from 'vitest';
import { agreementOf } from '../../../../src/affect/corpus/cluster/agreement.ts';
import { cutTree, LINKAGES, mergesOf } from '../../../../src/affect/corpus/cluster/linkage.ts';

const points = Array.from({ length: 9 }, (_, i) => [
  ((i * i * 37 + 11) % 101) + i / 7,
  ((i * 53) % 89) + (i * i) / 13,
]);
const cityBlock = points.map(([x, y]) => points.map(([u, v]) => Math.abs(x - u) + Math.abs(y - v)));

describe('linkage', () => {
  it.each([
    [
      'ward',
      [17.945055, 17.978022, 22.769231, 42.423464, 50.971488, 58.208791, 122.064289, 145.300237],
      [
        [1, 3, 5, 6, 8],
        [0, 7],
        [2, 4],
      ],
    ],
    [
      'average',
      [17.945055, 17.978022, 22.769231, 31.527473, 42.986264, 58.208791, 78.979121, 89.547881],
      [
        [1, 3, 5, 6, 8],
        [0, 7],
        [2, 4],
      ],
    ],
    [
      'complete',
      [17.945055, 17.978022, 22.769231, 45.428571, 56.274725, 58.208791, 119.065934, 124.549451],
      [
        [1, 3, 5, 6, 8],
        [0, 7],
        [2, 4],
      ],
    ],
    [
      'single',
      [17.945055, 17.978022, 22.769231, 24.32967, 31.945055, 45.912088, 52.747253, 58.208791],
      [[1, 2, 3, 5, 6, 8], [0, 7], [4]],
    ],
  ])("%s gives the heights and groups of SciPy's linkage and fcluster", (linkage, heights, groups) => {
    const merges = mergesOf(cityBlock, linkage);
    expect(merges.map(({ height }) => Number(height.toFixed(6)))).toEqual(heights);
    expect(cutTree(merges, 3)).toEqual(groups);
  });

  it.each(LINKAGES)('%s gives as many groups as asked when every distance ties', (linkage) => {
    const merges = mergesOf(
      points.map((_, i) => points.map((_, j) => (i === j ? 0 : 0.1))),
      linkage,
    );
    for (let count = 1; count <= points.length; count++) {
      expect(cutTree(merges, count)).toHaveLength(count);
      expect(cutTree(merges, count).flat().sort()).toEqual([...points.keys()]);
    }
  });
});

describe('agreement', () => {
  it.each([
    [['aab', 'bbc', 'ccca'], 0.20454545454545456],
    [['ab', 'ab'], -0.5],
    [['aaa'], 1.0],
    [['a', 'b', 'c'], 1.0],
    [['aa', 'aa'], 0.0],
    [['bb', 'aaa'], 1.0],
  ])("of %j is scikit-learn's adjusted_rand_score", (groups, index) => {
    expect(agreementOf(groups.map((group) => [...group])).adjustedRandIndex).toBeCloseTo(index, 12);
  });

  it('leaves out players who had no cluster', () => {
    expect(agreementOf([['10', undefined, '2'], ['2']])).toMatchObject({
      players: 3,
      previous: ['2', '10'],
      table: [
        [1, 1],
        [1, 0],
      ],
    });
    expect(agreementOf([[undefined], [undefined]])).toBeNull();
  });
});
