import type { Scalar } from '@tensorflow/tfjs-core';
import { Random } from '../../core/random.ts';
import { loadTensorFlow } from '../../core/tensorflow.ts';
import { scaledRows, type Training } from './training.ts';

const BATCH = 512;
/** The logit of a label that never differs. */
const CERTAIN = 20;

export interface Layers {
  /** For each hidden unit in turn, a weight for each scaled column of the pair. */
  readonly hiddenWeights: readonly number[];
  readonly hiddenBiases: readonly number[];
  readonly outputWeights: readonly number[];
  readonly outputBias: number;
}

interface NetworkSettings {
  readonly units: number;
  readonly penalty: number;
  readonly updates: number;
  readonly learningRate: number;
}

/** Row numbers in batches of one size, so that every update weighs alike. Each pass has a new order. */
function* batches(count: number, random: Random): Generator<number[], never> {
  const size = Math.floor(count / Math.ceil(count / BATCH));
  const rows = Array.from({ length: count }, (_, row) => row);
  for (;;) {
    const order = random.shuffled(rows);
    for (let first = 0; first + size <= count; first += size) yield order.slice(first, first + size);
  }
}

/** Minimises the summed log loss plus `penalty` · |weights|² / 2. All randomness comes from `seed`. */
export async function trainNetwork(
  training: Training,
  { units, penalty, updates, learningRate }: NetworkSettings,
  seed: number,
): Promise<{ layers: Layers; backend: string }> {
  const labels = training.pairs.map((pair) => Number(pair.rose));
  if (labels.every((label) => label === labels[0])) {
    const outputBias = labels[0] ? CERTAIN : -CERTAIN;
    return {
      layers: { hiddenWeights: [], hiddenBiases: [], outputWeights: [], outputBias },
      backend: 'none',
    };
  }
  const tf = await loadTensorFlow();
  const random = new Random(seed, 'network');
  const rows = scaledRows(training);
  const width = rows[0].length;
  // Centred inputs train in far fewer steps. The means are folded into the biases afterwards.
  const means = rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0) / rows.length);
  const centred = rows.map((row) => new Float32Array(row.map((value, column) => value - means[column])));

  const variable = (shape: [number, number], spread: number) =>
    tf.tidy(() =>
      tf.variable(
        tf.tensor2d(
          Float32Array.from({ length: shape[0] * shape[1] }, () => spread * random.normal()),
          shape,
        ),
      ),
    );
  const variables = [
    variable([width, units], 1 / Math.sqrt(width)),
    variable([1, units], 0),
    variable([units, 1], 1 / Math.sqrt(units)),
    variable([1, 1], 0),
  ];
  const [hidden, hiddenBias, output, outputBias] = variables;

  function lossOn(batch: readonly number[]): Scalar {
    const inputs = new Float32Array(batch.length * width);
    for (let at = 0; at < batch.length; at++) inputs.set(centred[batch[at]], at * width);
    const rose = tf.tensor2d(
      Float32Array.from(batch, (row) => labels[row]),
      [batch.length, 1],
    );
    const activity = tf.tanh(
      tf.add(tf.matMul(tf.tensor2d(inputs, [batch.length, width]), hidden), hiddenBias),
    );
    const logits = tf.add(tf.matMul(activity, output), outputBias);
    const logLoss = tf.mean(tf.sub(tf.softplus(logits), tf.mul(logits, rose)));
    const squares = tf.add(tf.sum(tf.square(hidden)), tf.sum(tf.square(output)));
    return tf.add(logLoss, tf.mul(squares, penalty / (2 * rows.length)));
  }

  const optimiser = tf.train.adam(learningRate);
  try {
    const order = batches(rows.length, random);
    for (let update = 0; update < updates; update++)
      tf.tidy(() => void optimiser.minimize(() => lossOn(order.next().value), false, variables));
    const [byColumn, biases, outputWeights, [bias]] = variables.map((tensor) =>
      Array.from(tensor.dataSync()),
    );
    const byUnit = biases.map((_, unit) => Array.from(means, (_, column) => byColumn[column * units + unit]));
    const hiddenBiases = byUnit.map((weights, unit) =>
      weights.reduce((sum, weight, column) => sum - weight * means[column], biases[unit]),
    );
    return {
      layers: { hiddenWeights: byUnit.flat(), hiddenBiases, outputWeights, outputBias: bias },
      backend: tf.getBackend(),
    };
  } finally {
    optimiser.dispose();
    tf.dispose(variables);
  }
}
