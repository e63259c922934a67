import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { bundledRaceModel } from '../../../src/affect/models/bundled.ts';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { restoreModel, savedFormOf } from '../../../src/affect/models/saved.ts';
import { corpusSupport } from '../../../src/affect/support/nearest-support.ts';
import { RACE_SUMMARY } from '../../../src/affect/support/race-summary.ts';
import { boxDistances, summarySupport } from '../../../src/affect/support/summary.ts';
import { indexWindows } from '../../../src/affect/support/window-index.ts';
import { InputError } from '../../../src/core/errors.ts';
import { Random } from '../../../src/core/random.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { corpusOfPairs, learnableCorpus } from '../models/corpora.ts';

const namesFor = (window) => window.map((_, column) => `f${column}`);
const flagged = (distances) => distances.filter((distance) => distance > 1).length / distances.length;
const windowsOf = (sessions) => sessions.flatMap(({ windows }) => windows);

function corpusOf(...players) {
  const sessions = players.map((windows, index) => ({ player: `p${index}`, windows, labels: [] }));
  return { features: namesFor(players[0][0]), sessions };
}
const supportOf = (corpus, features = corpus.features) => corpusSupport(corpus, features)();

function bruteForce(window, candidates, stored) {
  const spans = window.map((_, at) => {
    const values = stored.map((row) => row[at]);
    return Math.max(...values) - Math.min(...values) || 1;
  });
  const distanceTo = (row) => Math.hypot(...row.map((value, at) => (value - window[at]) / spans[at]));
  return Math.min(...candidates.map(distanceTo));
}

describe('the index of windows', () => {
  const cases = fc.integer({ min: 1, max: 9 }).chain((width) => {
    const rows = (max) =>
      fc.array(fc.array(fc.integer({ min: -max, max }), { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 70,
        size: 'max',
      });
    return fc.tuple(rows(3), rows(20));
  });

  it.each(['simd', 'plain'])('agrees with brute force, with the %s search', (kernel) => {
    const validate = vi.spyOn(WebAssembly, 'validate').mockReturnValue(kernel === 'simd');
    const agrees = ([stored, queries]) => {
      const index = indexWindows(namesFor(stored[0]), stored);
      const close = (value) => (value === Infinity ? value : expect.closeTo(value, 9));
      expect(index.nearest(queries)).toEqual(queries.map((row) => close(bruteForce(row, stored, stored))));
      const groupOf = stored.map((row) => Math.sign(row[0]));
      const outside = (at) => stored.filter((_, other) => groupOf[other] !== groupOf[at]);
      expect(index.nearestOutside([...stored.keys()], groupOf)).toEqual(
        stored.map((row, at) => close(bruteForce(row, outside(at), stored))),
      );
    };
    fc.assert(fc.property(cases, agrees), { seed: 1, numRuns: 40 });
    validate.mockRestore();
  });
});

describe('support by a corpus', () => {
  it('counts in distances between players, not within one', () => {
    const support = supportOf(corpusOf([[0], [0], [0]], [[4], [4], [4]]));
    expect(support.distances([[0], [2], [12], [-4]])).toEqual([0, 0.5, 2, 1]);
  });

  it("does not take one player's two sessions for two people", () => {
    const corpus = corpusOf([[0]], [[0]], [[4]], [[4]]);
    corpus.sessions[1].player = 'p0';
    corpus.sessions[3].player = 'p2';
    expect(supportOf(corpus).distances([[2]])).toEqual([0.5]);
  });

  it("flags about 5% of unseen players' windows, and every absurd one", () => {
    const random = new Random(3);
    const player = () =>
      Array.from({ length: 20 }, () => [random.normal(), random.normal(), random.next(), 7]);
    const support = supportOf(corpusOf(...Array.from({ length: 60 }, player)));
    const share = flagged(support.distances(Array.from({ length: 100 }, player).flat()));
    expect(share).toBeGreaterThan(0.03);
    expect(share).toBeLessThan(0.08);
    expect(
      flagged(
        support.distances([
          [9, 0, 0.5, 7],
          [0, 0, 0.5, 8],
          [1e300, 0, 0, 7],
        ]),
      ),
    ).toBe(1);
  });

  it('compares stretches of play when there is one player', () => {
    const support = supportOf(corpusOf([[0], [1], [2], [3], [4]]));
    expect(support.distances([[2.5], [6]])).toEqual([0.5, 2]);
    expect(support.method).toContain('one player');
  });

  it.each([[[[[5]]]], [[[[5], [5]], [[5]]]]])('stays finite when all play is the same: %j', (players) => {
    expect(supportOf(corpusOf(...players)).distances([[5], [6]])).toEqual([0, 100]);
  });

  it("measures only the model's features, and refuses other windows", () => {
    const corpus = corpusOf([[9, 0]], [[-9, 4]]);
    expect(supportOf(corpus, ['f1']).distances([[2]])).toEqual([0.5]);
    expect(() => supportOf(corpus, ['f1']).distances([[2, 2]])).toThrow(InputError);
    expect(corpusSupport(corpus, ['other'])).toBeUndefined();
  });

  it('is built once, from the chosen cluster alone', async () => {
    const corpus = corpusOfPairs([
      [[0], [1], true],
      [[50], [51], true],
      [[2], [3], false],
    ]);
    const { support } = await fitModel(corpus, { cluster: '0', options: { k: 1 } });
    expect(support().distances([[50]])[0]).toBeCloseTo(47 / 2);
    expect(support()).toBe(support());
  });

  it('survives saving for a knn only', async () => {
    const corpus = learnableCorpus();
    const restored = async (model) => restoreModel(savedFormOf(await fitModel(corpus, { model })));
    const [played, absurd] = (await restored('knn'))
      .support()
      .distances([corpus.sessions[0].windows[0], [30, 0, 7]]);
    expect(played).toBe(0);
    expect(absurd).toBeGreaterThan(5);
    expect((await restored('logistic')).support).toBeUndefined();
  });
});

describe('support by a summary', () => {
  const summary = {
    features: ['a', 'b'],
    ranges: { min: [0, 0], max: [10, 100] },
    boxes: [
      [0, 0, 10, 10],
      [90, 90, 100, 100],
    ],
    yardsticks: [
      { without: ['a'], distance: 0.1 },
      { without: [], distance: 0.25 },
    ],
  };

  it('is the distance to the nearest box', () => {
    const distances = boxDistances(summary, ['a', 'b'])([
      [0.5, 5],
      [4, 50],
      [12, 95],
    ]);
    expect(distances).toEqual([0, 0.5, 0.2].map((value) => expect.closeTo(value)));
  });

  it("takes the yardstick of the model's features", () => {
    expect(summarySupport(summary, ['b'])().distances([[30]])[0]).toBeCloseTo(2);
    expect(summarySupport(summary, ['b', 'a'])().distances([[50, 4]])[0]).toBeCloseTo(2);
    expect(summarySupport(summary, ['c'])).toBeUndefined();
  });

  it("fits the bundled model's corpus and features, and flags an absurd window", () => {
    const { model, info, support } = bundledRaceModel();
    expect(RACE_SUMMARY.corpusHash).toBe(info.corpusHash);
    const without = RACE_SUMMARY.features.filter((name) => !model.features.includes(name));
    expect(RACE_SUMMARY.yardsticks.map((yardstick) => yardstick.without)).toContainEqual(without);
    const highest = model.features.map(
      (name) => RACE_SUMMARY.ranges.max[RACE_SUMMARY.features.indexOf(name)],
    );
    expect(support().distances([highest])[0]).toBeGreaterThan(2);
  });
});

describe('on Solid Rally', () => {
  needsShared();

  it("flags about 5% of people's windows, exactly and by the bundled summary", async () => {
    const corpus = await loadCorpus(shared('data/again/solid.csv'));
    const players = [...new Set(corpus.sessions.map(({ player }) => player))];
    const half = (side) => corpus.sessions.filter(({ player }) => players.indexOf(player) % 2 === side);
    const { model, support } = bundledRaceModel();
    const columns = model.features.map((name) => corpus.features.indexOf(name));
    for (const distances of [
      supportOf({ ...corpus, sessions: half(0) }).distances(windowsOf(half(1))),
      support().distances(windowsOf(corpus.sessions).map((window) => columns.map((at) => window[at]))),
    ]) {
      expect(flagged(distances)).toBeGreaterThan(0.025);
      expect(flagged(distances)).toBeLessThan(0.08);
    }
  });
});
