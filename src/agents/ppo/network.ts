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

/** A plain forward pass, which beats TensorFlow.js on single inputs. Each call overwrites the last one's result. */
export function forwardPass({ sizes, weights }: Network): (input: ArrayLike<number>) => Float64Array {
  const layers = sizes.map((size) => new Float64Array(size));
  return (input) => {
    layers[0].set(input);
    for (let layer = 1, at = 0; layer < layers.length; layer++) {
      const from = layers[layer - 1];
      const to = layers[layer];
      const biases = at + from.length * to.length;
      for (let unit = 0; unit < to.length; unit++) to[unit] = weights[biases + unit];
      for (let source = 0; source < from.length; source++, at += to.length) {
        const value = from[source];
        if (value === 0 || (value < 0 && layer > 1)) continue;
        for (let unit = 0; unit < to.length; unit++) to[unit] += value * weights[at + unit];
      }
      at += to.length;
    }
    return layers[layers.length - 1];
  };
}
