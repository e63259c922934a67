import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agreementOf } from '../../../src/affect/preferences/agreement.ts';
import { groupCount, orderOf } from '../../../src/affect/preferences/order.ts';
import { readPreferences } from '../../../src/affect/preferences/read.ts';
import { orderSounds } from '../../../src/api/sound-order.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { scratchFile } from '../../support/scratch.ts';

const pairsOf = (text) => text.split(' ').map(([preferred, other]) => ({ preferred, other }));
const scored = (scores) => scores.map((score, id) => ({ id: String(id), score }));
const read = (text, options) => readPreferences(scratchFile('p.csv', text), options);
const SURVEY =
  'participant,dimension,a,b,answer,ms\n1,Tension,x,y,A,9\n1,tension,y,z,b,9\n2,tension,x,z,both,9\n2,tension,x,z,Neither,9\n2,tension,x,z,,9\n2,valence,x,y,B,9\n2,valence,y,z,A,9\n';

describe('reading preferences', () => {
  it.each([
    'x,y\nz,y\n',
    'Preferred;Unpreferred\nx.wav;y.WAV\nz;Y\n',
    'loser,winner\ny,x\ny,z\n',
    'My survey, in March\npreferred,other\nx,y\nz,y\n',
    'a,b,winner\nx,y,x\ny,z,z.wav\n',
  ])('reads %j', async (text) => expect((await read(text)).pairs).toEqual(pairsOf('xy zy')));

  it('counts both and neither, and uses them as no win', async () => {
    const notices = [];
    const found = await read(SURVEY, { dimension: 'TENSION', notify: (notice) => notices.push(notice) });
    expect(found).toMatchObject({ pairs: pairsOf('xy zy'), both: 1, neither: 1 });
    expect(notices.join()).toMatch(/line 6.*1 "both" and 1 "neither"/);
  });

  it.each([
    [SURVEY, /several dimensions/],
    ['a,b,answer\nx,y,maybe\n', /line 2.*"maybe"/],
    ['a,b,answer\nx,y,both\n', /no answer that prefers/],
    ['x,y,z\nx,z,y\n', /Name the columns/],
    ['b,answer\nx,A\ny,both\n', /Name the columns/],
    ['preferred,other\n', /no preferences/],
  ])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe('orders', () => {
  it("match SciPy's optimum of the Bradley-Terry posterior, with unbeaten and unconnected items", () => {
    const pairs = pairsOf('ab ab ac bc cb cd bd dc ef ef ef');
    const expected = [1.570272, -0.237915, -0.511785, -0.820572, 1.131273, -1.131273];
    const order = orderOf(pairs, 'bradley-terry');
    expect(order).toHaveLength(6);
    for (const { id, score } of order) expect(score).toBeCloseTo(expected['abcdef'.indexOf(id)], 5);
    expect(groupCount(pairs)).toBe(2);
  });

  it("balance each item's expected wins with its real ones", () => {
    const pair = fc.shuffledSubarray([...'abcdefgh'], { minLength: 2, maxLength: 2 });
    const balanced = (rows) => {
      const pairs = rows.flatMap(([[preferred, other], times]) => Array(times).fill({ preferred, other }));
      const s = Object.fromEntries(orderOf(pairs, 'bradley-terry').map(({ id, score }) => [id, score]));
      for (const id of Object.keys(s)) {
        const surprise = ({ preferred, other }) =>
          (Number(preferred === id) - Number(other === id)) / (1 + Math.exp(s[preferred] - s[other]));
        expect(pairs.reduce((sum, one) => sum + surprise(one), 0)).toBeCloseTo(s[id] / 4, 4);
      }
    };
    const rows = fc.array(fc.tuple(pair, fc.integer({ min: 1, max: 200 })), { minLength: 1 });
    fc.assert(fc.property(rows, balanced), { seed: 1, numRuns: 30 });
  });

  it("agree as SciPy's kendalltau and spearmanr say, with ties", () => {
    const found = agreementOf(scored([1, 2, 2, 3, 5, 5, 5, 0, 9]), scored([2, 1, 4, 4, 3, 7, 7, 2]));
    expect(found).toEqual({
      items: 8,
      kendall: expect.closeTo(0.5715476066494083, 10),
      spearman: expect.closeTo(0.7188061589249598, 10),
    });
    expect(agreementOf(scored([1, 1]), scored([1, 2])).kendall).toBeNull();
  });

  it('are compared between the dimensions of one file', async () => {
    const { agreement } = await orderSounds({ files: [scratchFile('p.csv', SURVEY)] });
    expect(agreement).toMatchObject([{ a: 'tension', b: 'valence', items: 3, kendall: -1 }]);
  });
});

describe("Sonancia's preferences", () => {
  needsShared();
  it.each(['tension', 'arousal', 'valence'])('give the reference order of %s', async (name) => {
    const expected = JSON.parse(readFileSync(shared('reference/sound-order.json'), 'utf8'))[name];
    const { order } = await orderSounds({ files: [shared(`data/sonancia/${name}.csv`)] });
    expect(order.map(({ id }) => id)).toEqual(Object.keys(expected));
    for (const { id, score } of order) expect(score).toBeCloseTo(expected[id], 5);
  });
});
