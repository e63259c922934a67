import type { Windows } from '../../core/evaluator.ts';
import type { FittedModel } from './definition.ts';
import { sigmoid } from './logistic-regression.ts';
import { createScaler, type Ranges } from './scaling.ts';

export interface LogisticParameters {
  readonly features: readonly string[];
  readonly ranges: Ranges;
  /** For the scaled features of the earlier window, then of the later. */
  readonly weights: readonly number[];
  readonly intercept: number;
}

export function restoreLogistic(parameters: LogisticParameters): FittedModel<LogisticParameters> {
  const { features, ranges, weights, intercept } = parameters;
  const scale = createScaler(features, ranges);
  const width = features.length;
  const pair = new Float64Array(2 * width);

  function predict(windows: Windows): number[] {
    const predictions: number[] = [];
    for (let index = 0; index < windows.length; index++) {
      pair.copyWithin(0, width);
      scale(windows[index], pair, width);
      if (index === 0) continue;
      let logit = intercept;
      for (let column = 0; column < pair.length; column++) logit += weights[column] * pair[column];
      predictions.push(sigmoid(logit));
    }
    return predictions;
  }
  return { name: 'logistic', features, parameters, predict };
}
