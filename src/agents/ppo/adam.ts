export interface AdamState {
  steps: number;
  readonly mean: number[];
  readonly square: number[];
}

const [MEAN_DECAY, SQUARE_DECAY, EPSILON] = [0.9, 0.999, 1e-5];
const LARGEST_GRADIENT = 0.5;

export const freshAdam = (size: number): AdamState => ({
  steps: 0,
  mean: Array(size).fill(0),
  square: Array(size).fill(0),
});

/** One step of Adam on a clipped gradient. TensorFlow.js's own cannot be restored to the last bit, which resuming needs. */
export function adamStep(
  weights: Float32Array,
  gradient: Float32Array,
  state: AdamState,
  learningRate: number,
): void {
  const shrink = Math.min(
    1,
    LARGEST_GRADIENT / Math.sqrt(gradient.reduce((sum, value) => sum + value * value, 0)),
  );
  const { mean, square } = state;
  state.steps++;
  const meanShare = 1 - MEAN_DECAY ** state.steps;
  const squareShare = 1 - SQUARE_DECAY ** state.steps;
  for (let at = 0; at < weights.length; at++) {
    const slope = shrink * gradient[at];
    mean[at] += (1 - MEAN_DECAY) * (slope - mean[at]);
    square[at] += (1 - SQUARE_DECAY) * (slope * slope - square[at]);
    weights[at] -= (learningRate * mean[at]) / meanShare / (Math.sqrt(square[at] / squareShare) + EPSILON);
  }
}
