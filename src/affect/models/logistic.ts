import { z } from 'zod';
import { defineModel } from './definition.ts';
import { type LogisticParameters, restoreLogistic } from './logistic-model.ts';
import { logisticRegression } from './logistic-regression.ts';
import { rangesFit, scalingShape, weights } from './parameter-schemas.ts';
import { scaledRows, type Training } from './training.ts';

const schema: z.ZodType<LogisticParameters> = z
  .object({ ...scalingShape, weights, intercept: z.number() })
  .refine(...rangesFit)
  .refine((model) => model.weights.length === 2 * model.features.length, {
    path: ['weights'],
    error: 'each feature needs two',
  });

function fitLogistic(training: Training, penalty: number): LogisticParameters {
  const labels = training.pairs.map((pair) => pair.rose);
  const coefficients = logisticRegression(scaledRows(training), labels, penalty);
  return { features: training.features, ranges: training.ranges, ...coefficients };
}

export const logistic = defineModel({
  name: 'logistic',
  description: 'Logistic regression on both windows, with an L2 penalty',
  options: {
    penalty: z.number().min(1e-6).max(1e6).default(1).describe('Strength of the L2 penalty (1 / C)'),
  },
  fit: (training, { penalty }) => restoreLogistic(fitLogistic(training, penalty)),
  schema,
  restore: restoreLogistic,
});
