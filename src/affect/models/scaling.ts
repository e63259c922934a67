import { InputError, quote } from '../../core/errors.ts';
import type { Windows } from '../../core/evaluator.ts';

/** Each feature's least and greatest value. */
export interface Ranges {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** Writes a scaled window into `into`, starting at `offset`. */
type Scaler = (window: readonly number[], into: Float64Array, offset: number) => void;

/** Scaled values are not clipped short of this, past which a sum of squares could overflow. */
const LARGEST = 1e150;
/** A feature that spans less is constant, and is only shifted, as in scikit-learn. */
const LEAST_SPAN = 10 * Number.EPSILON;

export function rangesOf(windows: Windows): Ranges {
  const min = [...windows[0]];
  const max = [...windows[0]];
  for (const window of windows) {
    for (let column = 0; column < min.length; column++) {
      min[column] = Math.min(min[column], window[column]);
      max[column] = Math.max(max[column], window[column]);
    }
  }
  return { min, max };
}

/** Maps each feature's range to 0..1. It refuses a window of the wrong width, or with a value missing. */
export function createScaler(features: readonly string[], { min, max }: Ranges): Scaler {
  const width = features.length;
  const lows = Float64Array.from(min);
  const factors = lows.map((low, column) => (max[column] - low < LEAST_SPAN ? 1 : 1 / (max[column] - low)));
  return (window, into, offset) => {
    if (window.length !== width) {
      throw new InputError(
        `A window has ${window.length} values, but the model takes ${width}: ${features.join(', ')}.`,
      );
    }
    for (let column = 0; column < width; column++) {
      const value = window[column];
      if (!Number.isFinite(value)) {
        throw new InputError(
          `A window has ${quote(value)} for ${quote(features[column])}. Give a finite number.`,
        );
      }
      const scaled = (value - lows[column]) * factors[column];
      into[offset + column] = Math.abs(scaled) <= LARGEST ? scaled : scaled < 0 ? -LARGEST : LARGEST;
    }
  };
}

/** What every model keeps of its corpus, to scale the windows that it is given. */
export interface Scaling {
  readonly features: readonly string[];
  readonly ranges: Ranges;
}

/** A model's `predict`, from its answer for one scaled pair: the earlier window, then the later. */
export function pairPredictor(
  { features, ranges }: Scaling,
  chanceOf: (pair: Float64Array) => number,
): (windows: Windows) => number[] {
  const scale = createScaler(features, ranges);
  const width = features.length;
  const pair = new Float64Array(2 * width);
  return (windows) => {
    const predictions: number[] = [];
    for (let index = 0; index < windows.length; index++) {
      pair.copyWithin(0, width);
      scale(windows[index], pair, width);
      if (index > 0) predictions.push(chanceOf(pair));
    }
    return predictions;
  };
}
