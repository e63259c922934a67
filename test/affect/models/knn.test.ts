import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import MlKnn from 'ml-knn';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { scaledRows, trainingOf } from '../../../src/affect/models/training.ts';
import { Random } from '../../../src/core/random.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { corpusOfPairs, learnableCorpus } from './corpora.ts';

describe.each(['simd', 'plain'])('knn on the %s kernel', (kernel) => {
  async function fitted(corpus, k) {
    const { model, info } = await fitModel(corpus, { options: { k, kernel } });
    expect(info.details.kernel).toBe(kernel);
    return model;
  }
  const line = (...points) => corpusOfPairs(points.map(([value, rose]) => [[0], [value], rose]));
  const ask = (model, value) => model.predict([[0], [value]])[0];

  it('weights neighbours by 1/distance', async () => {
    expect(ask(await fitted(line([0, true], [4, false], [8, true]), 2), 1)).toBeCloseTo(0.75, 12);
  });

  it('lets exact matches vote alone', async () => {
    const model = await fitted(line([1, true], [1, false], [1, false], [1, false], [2, true]), 5);
    expect([ask(model, 1), ask(model, 2)]).toEqual([0.25, 1]);
  });

  it('gives a tie to the earlier pair', async () => {
    expect(ask(await fitted(line([0, true], [2, false]), 1), 1)).toBe(1);
    expect(ask(await fitted(line([2, false], [0, true]), 1), 1)).toBe(0);
  });

  it('counts a departure from a constant feature in its own units', async () => {
    const corpus = corpusOfPairs([0, 1].map((value) => [[0, 7], [value, 7], value === 0]));
    // The distances are 0.75 and hypot(1, 0.75) = 1.25.
    expect(
      (await fitted(corpus, 2)).predict([
        [0, 7],
        [0, 7.75],
      ])[0],
    ).toBeCloseTo(0.625, 12);
  });

  it("picks the neighbours that ml-knn's tree does", async () => {
    const corpus = learnableCorpus();
    const training = trainingOf(corpus, 0.15);
    const scaled = (pairs) => scaledRows({ ...training, pairs }).map((row) => [...row]);
    const oracle = new MlKnn(
      scaled(training.pairs),
      training.pairs.map((pair) => Number(pair.rose)),
    );
    const windows = corpus.sessions.map((session) => session.windows[0]);
    const expected = scaled(windows.slice(1).map((later, at) => ({ earlier: windows[at], later }))).map(
      (query) => {
        const found = oracle.kdTree.nearest(query, 5);
        const sum = (vote) => found.reduce((total, [row, distance]) => total + vote(row) / distance, 0);
        return expect.closeTo(sum((row) => row.at(-1)) / sum(() => 1), 10);
      },
    );
    expect((await fitted(corpus, 5)).predict(windows)).toEqual(expected);
  });

  describe('against scikit-learn', () => {
    needsShared();
    it.each(['solid', 'heist'])('gives the reference answers for %s', async (name) => {
      const reference = JSON.parse(readFileSync(shared(`reference/knn-${name}.json`), 'utf8'));
      const corpus = await loadCorpus(shared(`data/again/${name}.csv`));
      const players = (asked) =>
        corpus.sessions.filter(({ player }) => reference.queryPlayers.includes(player) === asked);
      const model = await fitted({ ...corpus, sessions: players(false) }, reference.k);
      expect(players(true).flatMap(({ windows }) => model.predict(windows))).toEqual(
        reference.predictions.map((value) => expect.closeTo(value, 5)),
      );
    });
  });
});

describe('the plain fallback', () => {
  const VALUES = {
    spread: (random) => random.normal(),
    tied: (random) => random.int(3),
    // Closer together than 16 bits can tell apart, or just as close.
    crowded: (random) => random.int(2) + random.next() * 1e-9,
    borderline: (random) => (random.next() < 0.02 ? 1 : random.next() * 5e-4),
    constant: () => 3,
  };
  const cases = fc.record({
    seed: fc.nat(),
    kind: fc.constantFrom(...Object.keys(VALUES)),
    width: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 70 })),
    rows: fc.integer({ min: 1, max: 150 }),
    k: fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 150 })),
    far: fc.constantFrom(1, 1, 1, 3, -4, 10, 1e3, 1e9, -1e300),
  });

  it("gives the kernel's answers to the last bit", async () => {
    const property = fc.asyncProperty(cases, async ({ seed, kind, width, rows, k, far }) => {
      const random = new Random(seed);
      const window = () => Array.from({ length: width }, () => VALUES[kind](random));
      const corpus = corpusOfPairs(
        Array.from({ length: rows }, () => [window(), window(), random.next() < 0.5]),
      );
      const queries = Array.from({ length: random.int(80) }, () =>
        window().map((value) => value * random.pick([1, far])),
      );
      queries.push(...random.pick(corpus.sessions).windows);
      const answers = async (kernel) =>
        (await fitModel(corpus, { options: { k: Math.min(k, rows), kernel } })).model.predict(queries);
      const plain = await answers('plain');
      expect(await answers('simd')).toEqual(plain);
      expect(plain.every((chance) => chance >= 0 && chance <= 1)).toBe(true);
    });
    await fc.assert(property, { numRuns: 400 });
  });

  it.each([
    ['WebAssembly', undefined],
    ['SIMD', { validate: () => false }],
  ])('serves where %s is missing', async (_, replacement) => {
    vi.stubGlobal('WebAssembly', replacement);
    onTestFinished(() => vi.unstubAllGlobals());
    expect((await fitModel(learnableCorpus())).info.details.kernel).toBe('plain');
  });
});
