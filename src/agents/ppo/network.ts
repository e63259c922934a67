import type { Random } from '../../core/random.ts';

/** A perceptron with ReLU between its layers. Each layer's weights (input by input) are followed by its biases. */
export interface Network {
  readonly sizes: readonly number[];
  readonly weights: Float32Array;
}

export function weightCount(sizes: readonly number[]): number {
  return sizes.slice(1).reduce((sum, outputs, layer) => sum + (sizes[layer] + 1) * outputs, 0);
}

/** He's scale, and a small last layer, so that the first policy is close to uniform. */
export function initialNetwork(sizes: readonly number[], random: Random): Network {
  const weights = new Float32Array(weightCount(sizes));
  let at = 0;
  for (let layer = 1; layer < sizes.length; layer++) {
    const spread = (layer === sizes.length - 1 ? 0.01 : Math.SQRT2) / Math.sqrt(sizes[layer - 1]);
    for (let left = sizes[layer - 1] * sizes[layer]; left > 0; left--)
      weights[at++] = spread * random.normal();
    at += sizes[layer];
  }
  return { sizes, weights };
}

/** Adds `count` scaled rows of weights to `sums`, in order. Four at a time saves most reads and writes of them. */
function addRows(
  sums: Float64Array,
  weights: Float32Array,
  rows: Int32Array,
  scales: Float64Array,
  count: number,
): void {
  let next = 0;
  for (; next + 4 <= count; next += 4) {
    const a = scales[next];
    const b = scales[next + 1];
    const c = scales[next + 2];
    const d = scales[next + 3];
    const rowA = rows[next];
    const rowB = rows[next + 1];
    const rowC = rows[next + 2];
    const rowD = rows[next + 3];
    for (let unit = 0; unit < sums.length; unit++) {
      sums[unit] =
        sums[unit] +
        a * weights[rowA + unit] +
        b * weights[rowB + unit] +
        c * weights[rowC + unit] +
        d * weights[rowD + unit];
    }
  }
  for (; next < count; next++) {
    for (let unit = 0; unit < sums.length; unit++) sums[unit] += scales[next] * weights[rows[next] + unit];
  }
}

/** A plain forward pass, which beats TensorFlow.js on single inputs. Each call overwrites the last one's result. */
export function forwardPass({ sizes, weights }: Network): (input: ArrayLike<number>) => Float64Array {
  const layers = sizes.map((size) => new Float64Array(size));
  const widest = Math.max(...sizes);
  // The inputs that count, and where the weights of each begin.
  const values = new Float64Array(widest);
  const rows = new Int32Array(widest);
  return (input) => {
    layers[0].set(input);
    for (let layer = 1, at = 0; layer < layers.length; layer++) {
      const from = layers[layer - 1];
      const to = layers[layer];
      let active = 0;
      for (let source = 0; source < from.length; source++, at += to.length) {
        const value = from[source];
        if (value === 0 || (value < 0 && layer > 1)) continue;
        values[active] = value;
        rows[active++] = at;
      }
      for (let unit = 0; unit < to.length; unit++) to[unit] = weights[at++];
      addRows(to, weights, rows, values, active);
    }
    return layers[layers.length - 1];
  };
}
