import { describe, expect, it } from 'vitest';
import { fitModel } from '../../../src/affect/models/fit.ts';
import { knn } from '../../../src/affect/models/knn.ts';
import { forecastsOf } from '../../../src/affect/validation/folds.ts';
import { accuracyOf } from '../../../src/affect/validation/metrics.ts';
import { validateCorpus } from '../../../src/api/models.ts';
import { InputError } from '../../../src/core/errors.ts';
import { Random } from '../../../src/core/random.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { corpusOfPairs, learnableCorpus } from '../models/corpora.ts';

/** Each player only rises or only falls, in two sessions, and the features say only who plays. */
function identityCorpus(players) {
  const random = new Random(5);
  const sessions = Array.from({ length: players }, (_, player) => {
    const step = random.pick([-1, 1]);
    const window = [player, random.next(), random.next()];
    const session = { player: `${player}`, windows: [window, window, window], labels: [0, step, 2 * step] };
    return [session, session];
  });
  return { ...learnableCorpus(1), sessions: sessions.flat() };
}

describe('validateCorpus', () => {
  it.each(['knn', 'trees'])(
    "scores %s at chance when only the player's identity tells the label",
    async (model) => {
      const corpus = identityCorpus(400);
      expect(
        accuracyOf(forecastsOf((await fitModel(corpus, { model })).model, corpus, 0.15)),
      ).toBeGreaterThan(0.95);
      const { accuracy, auc } = await validateCorpus({ corpus, model, folds: 4, shuffles: 1 });
      expect(Math.abs(accuracy - 0.5)).toBeLessThan(0.08);
      expect(Math.abs(auc - 0.5)).toBeLessThan(0.08);
    },
  );

  it('keeps test players out of fitting, scaling and tuning', async () => {
    const fits = [];
    const spy = {
      ...knn,
      fit({ pairs, ranges, features }) {
        const fit = { trained: new Set(pairs.map(({ earlier }) => earlier[0])), tested: new Set(), ranges };
        fits.push(fit);
        const predict = ([[player]]) => fit.tested.add(player) && [0.5];
        return { name: 'spy', features, predict };
      },
    };
    await validateCorpus({ corpus: identityCorpus(12), model: spy, folds: 2, shuffles: 1, tune: true });
    for (const { trained, tested, ranges } of fits) {
      expect([...tested].filter((player) => trained.has(player))).toEqual([]);
      expect([ranges.min[0], ranges.max[0]]).toEqual([Math.min(...trained), Math.max(...trained)]);
    }
    expect(fits).toHaveLength(2 * (24 * 3 + 1));
    for (const fold of [fits.slice(0, 73), fits.slice(73)]) {
      const outer = fold.pop();
      expect(new Set(fold.flatMap(({ trained, tested }) => [...trained, ...tested]))).toEqual(outer.trained);
    }
  });

  it('takes the majority from the training players', async () => {
    const corpus = corpusOfPairs([1, 2, 3, 4].map((value) => [[value], [value], value > 2]));
    const notices = [];
    const result = await validateCorpus({ corpus, k: 1, notify: (notice) => notices.push(notice) });
    expect(result).toMatchObject({ majority: 0, folds: 4, shuffles: [{ majority: 0 }] });
    expect(notices).toEqual([expect.stringMatching(/Only 4 players/)]);
  });

  it('tunes to a threshold that drops misleading pairs, and is still tested on them', async () => {
    const corpus = learnableCorpus(200);
    for (const session of corpus.sessions.slice(0, 40))
      session.labels = session.labels.map((label) => -0.17 * label);
    const result = await validateCorpus({ corpus, k: 1, folds: 3, shuffles: 1, tune: true });
    expect(result.tuned).toEqual([{ threshold: 0.2, folds: 3 }]);
    expect(result.calibration.bins.reduce((sum, bin) => sum + bin.count, 0)).toBe(200);
    expect(result.accuracy).toBeLessThan(0.83);
  });

  it('is fixed by its seed', async () => {
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => validateCorpus({ corpus: learnableCorpus(60), seed })),
    );
    expect(again).toEqual(first);
    expect(other.calibration).not.toEqual(first.calibration);
  });

  it.each([
    [{ corpus: learnableCorpus(1) }, /at least 2 players/],
    [{ corpus: corpusOfPairs([1, 2].map((value) => [[value], [value], true])) }, /never falls/],
    [{ folds: 1 }, /--folds cannot be "1"/],
    [{ k: 19 }, /In a training fold: .*fewer changing pairs \(18\)/],
    [{ model: 'trees', k: 3 }, /Choose from: trees, leafSize/],
    [
      { model: { ...knn, fit: ({ features }) => ({ name: 'odd', features, predict: () => [Number.NaN] }) } },
      /odd predicted "NaN"/,
    ],
    [
      { model: { ...knn, fit: () => ({ name: 'odd' }) } },
      /fit\(\) must give an object with name, features and predict/,
    ],
  ])('refuses bad request %#', async (request, message) => {
    const validation = validateCorpus({ corpus: learnableCorpus(20), ...request });
    await expect(validation).rejects.toThrow(message);
    await expect(validation).rejects.toThrow(InputError);
  });
});

describe("beside scikit-learn's scores on unseen players", () => {
  needsShared();
  // The network is held to the logistic row. One shuffle keeps this quick.
  it.each([
    ['solid', 'knn', 0.662, 0.71, 0.552],
    ['solid', 'logistic', 0.674, 0.739, 0.552],
    ['solid', 'trees', 0.687, 0.759, 0.552],
    ['solid', 'network', 0.674, 0.739, 0.552],
    ['heist', 'knn', 0.742, 0.797, 0.533],
    ['heist', 'logistic', 0.765, 0.832, 0.533],
    ['heist', 'trees', 0.777, 0.838, 0.533],
    ['heist', 'network', 0.765, 0.832, 0.533],
  ])('%s: %s comes within 0.025', async (name, model, accuracy, auc, majority) => {
    const result = await validateCorpus({ corpus: shared(`data/again/${name}.csv`), model, shuffles: 1 });
    expect(Math.abs(result.accuracy - accuracy)).toBeLessThan(0.025);
    expect(Math.abs(result.auc - auc)).toBeLessThan(0.025);
    expect(result.majority).toBeCloseTo(majority, 3);
  });
});
