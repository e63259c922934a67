import type { Scalar, Tensor } from '@tensorflow/tfjs-core';
import { mean } from 'simple-statistics';
import type { Random } from '../../core/random.ts';
import { loadTensorFlow } from '../../core/tensorflow.ts';
import { dot } from '../dot.ts';
import { itemsOf, type Pair } from './pairs.ts';
import type { Utility, Vector } from './utility.ts';

const UNITS = 8;
const UPDATES = 150;
const BATCH = 512;
const LEARNING_RATE = 0.03;
const PENALTY = 1;

/** RankNet: one network scores both items, and the log loss is taken on the difference. */
export async function fitPairwiseNetwork(
  points: readonly Vector[],
  pairs: readonly Pair[],
  random: Random,
): Promise<Utility> {
  const tf = await loadTensorFlow();
  const width = points[0].length;
  const means = points[0].map((_, column) => mean(points.map((point) => point[column])));
  const centred = points.map((point) => point.map((value, column) => value - means[column]));
  const variables = [
    [UNITS, width],
    [1, UNITS],
    [UNITS, 1],
  ].map(([rows, columns]) => {
    const values = Float32Array.from(
      { length: rows * columns },
      () => random.normal() / Math.sqrt(rows * columns),
    );
    return tf.tidy(() => tf.variable(tf.tensor2d(values, [rows, columns])));
  });
  const [hidden, bias, output] = variables;

  function lossOn(batch: readonly Pair[]): Scalar {
    const items = itemsOf(batch);
    const placeOf = new Map(items.map((item, place) => [item, place]));
    const inputs = new Float32Array(items.length * width);
    for (const [item, place] of placeOf) inputs.set(centred[item], place * width);
    const sums = tf.matMul(tf.tensor2d(inputs, [items.length, width]), hidden, false, true);
    const scores = tf.matMul(tf.tanh(tf.add(sums, bias)), output);
    // The WebAssembly backend has no gradient for gather.
    const side = (at: 0 | 1): Tensor => {
      const places = Int32Array.from(batch, (pair) => placeOf.get(pair[at]) as number);
      return tf.oneHot(tf.tensor1d(places, 'int32'), items.length);
    };
    const lags = tf.matMul(tf.cast(tf.sub(side(1), side(0)), 'float32'), scores);
    const squares = tf.add(tf.sum(tf.square(hidden)), tf.sum(tf.square(output)));
    return tf.add(tf.mean(tf.softplus(lags)), tf.mul(squares, PENALTY / (2 * pairs.length)));
  }

  const optimiser = tf.train.adam(LEARNING_RATE);
  try {
    for (let update = 0; update < UPDATES; update++) {
      const batch = pairs.length <= BATCH ? pairs : Array.from({ length: BATCH }, () => random.pick(pairs));
      tf.tidy(() => void optimiser.minimize(() => lossOn(batch), false, variables));
    }
    const [flat, biases, weights] = variables.map((tensor) => Array.from(tensor.dataSync()));
    const units = biases.map((_, unit) => flat.slice(unit * width, (unit + 1) * width));
    return {
      model: 'network',
      units,
      biases: units.map((unit, at) => biases[at] - dot(unit, means)),
      weights,
    };
  } finally {
    optimiser.dispose();
    tf.dispose(variables);
  }
}
