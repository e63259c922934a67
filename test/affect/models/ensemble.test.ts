import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreEnsemble } from '../../../src/affect/models/ensemble-model.ts';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { corpusOfPairs, learnableCorpus } from './corpora.ts';

const fitted = (corpus, options = {}, seed = 0) => fitModel(corpus, { model: 'ensemble', options, seed });
const still = [[0], [0]];
const answering = (chances, caution) =>
  restoreEnsemble({
    features: ['f0'],
    ranges: { min: [0], max: [1] },
    members: chances.map((chance) => ({ weights: [0, 0], intercept: Math.log(chance / (1 - chance)) })),
    caution,
  });

describe("the ensemble's caution", () => {
  it.each([
    [[0.7, 0.7], 1, 0.7],
    [[0.5, 0.9], 0, 0.7],
    [[0.5, 0.9], 1, 0.6],
    [[0.5, 0.9], 3, 0.55],
    [[0.5, 0.1], 1, 0.4],
    [[0.5, 0.5], 1, 0.5],
  ])('turns %j at caution %d into %d', (chances, caution, expected) => {
    expect(answering(chances, caution).predict(still)[0]).toBeCloseTo(expected, 12);
  });

  it("gives the members' range as its band", () => {
    expect(answering([0.3, 0.9, 0.6], 1).band(still)).toEqual({
      low: [expect.closeTo(0.3, 12)],
      high: [expect.closeTo(0.9, 12)],
    });
  });

  it('stays between the mean and 0.5, and within its band', () => {
    const chances = fc.array(fc.double({ min: 0.01, max: 0.99, noNaN: true }), { minLength: 2 });
    const property = fc.property(chances, fc.nat(1000), (members, caution) => {
      const model = answering(members, caution);
      const [chance] = model.predict(still);
      const mean = members.reduce((sum, member) => sum + member) / members.length;
      expect((chance - 0.5) * (mean - chance)).toBeGreaterThan(-1e-12);
      expect(model.band(still).low[0]).toBeLessThanOrEqual(chance);
      expect(model.band(still).high[0]).toBeGreaterThanOrEqual(chance);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('fitting the ensemble', () => {
  it('resamples whole players, so two who contradict each other leave it in doubt', async () => {
    const { sessions, ...rest } = learnableCorpus();
    const twoPlayers = (relabel) => ({
      ...rest,
      sessions: sessions.map((session, index) =>
        index % 2
          ? { ...session, player: 'a' }
          : { ...session, player: 'b', labels: relabel(session.labels) },
      ),
    });
    const rise = [1, 9].map((value) => [value, 0.5, 7]);
    const agreed = (await fitted(twoPlayers((labels) => labels))).model;
    const split = (await fitted(twoPlayers((labels) => labels.toReversed()))).model;
    expect(agreed.band(rise).low[0]).toBeGreaterThan(0.9);
    expect(split.band(rise).low[0]).toBeLessThan(0.1);
    expect(split.band(rise).high[0]).toBeGreaterThan(0.9);
    expect(split.predict(rise)[0]).toBeCloseTo(0.5, 1);
  });

  it('draws other players for another seed', async () => {
    const [first, second] = await Promise.all([1, 2].map((seed) => fitted(learnableCorpus(20), {}, seed)));
    expect(first.model.parameters).not.toEqual(second.model.parameters);
  });

  it('answers the base rate when no feature varies', async () => {
    const flat = corpusOfPairs([true, true, true, false].map((rose) => [[1], [1], rose]));
    const onePlayer = { ...flat, sessions: flat.sessions.map((session) => ({ ...session, player: 'a' })) };
    expect((await fitted(onePlayer)).model.predict([[1], [5]])[0]).toBeCloseTo(0.75, 6);
  });

  it.each([
    [{}, 2],
    [{ leastMove: 1 }, 1],
    [{ leastMove: 0 }, 3],
  ])('with %j learns from %d of the moves 0.2, 0.1, 0.05 and 0', async (options, pairs) => {
    const sessions = [{ player: 'a', windows: [[1], [2], [3], [4], [5]], labels: [0, 0.2, 0.1, 0.15, 0.15] }];
    const { info } = await fitted({ ...corpusOfPairs([[[0]]]), sessions }, options);
    expect(info.details.pairs).toBe(pairs);
  });

  it.each([
    ['playerDeltaDistance', 'all', true],
    ['playerDeltaDistance', 'no-clock', true],
    ['player_delta_distance', 'no-frame-rate', false],
    ['botLap', 'no-frame-rate', true],
    ['botLap', 'no-clock', false],
    ['playerLap', undefined, false],
    ['botDeltaRotation', undefined, false],
  ])('heeds %s with features=%s: %s', async (name, features, heeded) => {
    const { model, info } = await fitted(
      { ...learnableCorpus(40), features: [name, 'f1', 'f2'] },
      { features },
    );
    const [rise, fall] = model.predict([1, 9, 1].map((value) => [value, 0.5, 7]));
    expect(rise !== fall).toBe(heeded);
    expect(info.details.unused).toBe(heeded ? undefined : name);
  });

  it('says so when it would use no feature', async () => {
    const laps = { ...corpusOfPairs([[[0], [1], true]]), features: ['playerLap'] };
    await expect(fitted(laps)).rejects.toThrow(/leaves out every feature.*features=all/);
  });
});
