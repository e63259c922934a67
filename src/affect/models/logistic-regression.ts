import { solve } from '../conjugate-gradient.ts';
import { dot } from '../dot.ts';

const MOST_STEPS = 100;
/** The fit is done when the gradient's length, for each row, is below this. */
const TOLERANCE = 1e-10;

export function sigmoid(value: number): number {
  return 1 / (1 + Math.exp(-value));
}

function addScaled(into: Float64Array, values: Float64Array, factor: number): void {
  for (let index = 0; index < values.length; index++) into[index] += factor * values[index];
}

/**
 * Minimises the summed log loss plus `penalty` · |weights|² / 2 by Newton's method.
 * The intercept is not penalised, so this is scikit-learn's model with C = 1 / `penalty`.
 */
export function logisticRegression(
  rows: readonly Float64Array[],
  labels: readonly boolean[],
  penalty: number,
): { weights: number[]; intercept: number } {
  // Coefficient vectors hold the weights and then the intercept.
  const width = rows[0].length;
  const logits = (vector: Float64Array): number[] => rows.map((row) => dot(row, vector) + vector[width]);
  const penalisedSum = (vector: Float64Array, factors: readonly number[]): Float64Array => {
    const sum = vector.map((value, index) => (index < width ? penalty * value : 0));
    rows.forEach((row, index) => {
      addScaled(sum, row, factors[index]);
      sum[width] += factors[index];
    });
    return sum;
  };
  const loss = (vector: Float64Array): number =>
    logits(vector).reduce(
      (sum, logit, index) =>
        sum + Math.max(0, labels[index] ? -logit : logit) + Math.log1p(Math.exp(-Math.abs(logit))),
      (penalty * dot(vector.subarray(0, width), vector)) / 2,
    );

  let best = new Float64Array(width + 1);
  for (let step = 0; step < MOST_STEPS; step++) {
    const chances = logits(best).map(sigmoid);
    const errors = chances.map((chance, index) => chance - Number(labels[index]));
    const gradient = penalisedSum(best, errors);
    if (Math.sqrt(dot(gradient, gradient)) < TOLERANCE * rows.length) break;
    const curvature = (vector: Float64Array): Float64Array =>
      penalisedSum(
        vector,
        logits(vector).map((logit, index) => logit * chances[index] * (1 - chances[index])),
      );
    const move = solve(curvature, gradient, { share: 1e-4, mostSteps: 4 * gradient.length });
    const moved = (length: number) => best.map((value, index) => value - length * move[index]);
    // Near the optimum a good step changes the loss by less than its rounding.
    const acceptable = loss(best) * (1 + 1e-12);
    let length = 1;
    while (length > 1e-9 && !(loss(moved(length)) <= acceptable)) length /= 2;
    if (length <= 1e-9) break;
    best = moved(length);
  }
  return { weights: [...best.subarray(0, width)], intercept: best[width] };
}
