import { describe, expect, it } from 'vitest';
import { logisticRegression } from '../../../src/affect/models/logistic-regression.ts';

describe('logisticRegression', () => {
  const rows = Array.from({ length: 30 }, (_, i) => Float64Array.of(((i * 7) % 11) / 10, ((i * 3) % 5) / 4));
  const labels = rows.map((_, i) => ((i * 7) % 11) + (i % 4) > 5);

  // From LogisticRegression(C=1 / penalty, solver='newton-cholesky', tol=1e-12).
  it.each([
    [0.01, [16.8552429, -1.8526907, -5.8230936]],
    [1, [2.3812265, -0.0896812, -0.7012647]],
    [30, [0.1295194, -0.0003022, 0.3401627]],
  ])("gives scikit-learn's coefficients at penalty %d", (penalty, expected) => {
    const { weights, intercept } = logisticRegression(rows, labels, penalty);
    expect([...weights, intercept]).toEqual(expected.map((value) => expect.closeTo(value, 5)));
  });
});
