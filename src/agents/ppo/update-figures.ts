/** Apart from the learner, so that the public types do not bring in TensorFlow.js's. */
export interface UpdateFigures {
  readonly kl: number;
  readonly entropy: number;
  readonly clipFraction: number;
  /** Null when the returns do not vary. */
  readonly explainedVariance: number | null;
}
