import type { FittedModel } from './definition.ts';
import { sigmoid } from './logistic-regression.ts';
import { pairPredictor, type Scaling } from './scaling.ts';

export interface LogisticParameters extends Scaling {
  /** For the scaled features of the earlier window, then of the later. */
  readonly weights: readonly number[];
  readonly intercept: number;
}

export function restoreLogistic(parameters: LogisticParameters): FittedModel<LogisticParameters> {
  const { features, weights, intercept } = parameters;
  const predict = pairPredictor(parameters, (pair) => {
    let logit = intercept;
    for (let column = 0; column < pair.length; column++) logit += weights[column] * pair[column];
    return sigmoid(logit);
  });
  return { name: 'logistic', features, parameters, predict };
}
