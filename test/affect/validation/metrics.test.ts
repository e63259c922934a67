import fc from 'fast-check';
import { expect, it } from 'vitest';
import { accuracyOf, aucOf, calibrationOf } from '../../../src/affect/validation/metrics.ts';

// From scikit-learn 1.2: accuracy_score, roc_auc_score, brier_score_loss and calibration_curve(n_bins=10).
it("gives scikit-learn's answers, with ties and with chances of 0, 0.5 and 1", () => {
  const forecasts = Array.from({ length: 60 }, (_, i) => ({
    chance: ((i * 7) % 17) / 16,
    rose: ((i * 7) % 17) + ((i * 5) % 13) > 14,
  }));
  const near = (values) => values.map((value) => expect.closeTo(value, 6));
  const { brier, expectedError, bins } = calibrationOf(forecasts);
  expect([accuracyOf(forecasts), aucOf(forecasts), brier, expectedError]).toEqual(
    near([0.8333333, 0.9512338, 0.1146484, 0.153125]),
  );
  expect(bins.map((bin) => bin.observed)).toEqual(
    near([0, 0, 0, 0, 0.375, 0.3333333, 0.4285714, 0.6666667, 1, 1]),
  );
  expect(bins.map((bin) => bin.predicted)).toEqual(
    near([0.03125, 0.15625, 0.25, 0.3392857, 0.46875, 0.5625, 0.6607143, 0.75, 0.8482143, 0.9642857]),
  );
});

it('gives as AUC the share of rise and fall pairings that are ranked right', () => {
  const chances = fc.array(
    fc.nat(8).map((eighths) => eighths / 8),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(chances, chances, (rises, falls) => {
      const wins = rises.flatMap((rise) => falls.map((fall) => (Math.sign(rise - fall) + 1) / 2));
      const forecasts = [...rises, ...falls].map((chance, at) => ({ chance, rose: at < rises.length }));
      expect(aucOf(forecasts)).toBeCloseTo(wins.reduce((sum, win) => sum + win) / wins.length, 12);
    }),
  );
});
