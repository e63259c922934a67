import type { Scalar, Tensor, Tensor2D } from '@tensorflow/tfjs-core';
import { mean, standardDeviation, variance } from 'simple-statistics';
import type { Random } from '../../core/random.ts';
import type { TensorFlow } from '../../core/tensorflow.ts';
import { type AdamState, adamStep } from './adam.ts';
import type { Network } from './network.ts';
import { product } from './product.ts';
import { ADVANTAGE, figureOf, LOG_PROBABILITY, RETURN, type Rollout, VALUE } from './rollout.ts';
import type { UpdateFigures } from './update-figures.ts';

export interface Learner {
  readonly tf: TensorFlow;
  readonly network: Network;
  readonly adam: AdamState;
  readonly random: Random;
}

interface Lesson {
  readonly epochs: number;
  readonly batch: number;
  readonly learningRate: number;
  readonly clip: number;
  readonly entropy: number;
  /** Make the taken actions likelier, whatever came of them, in place of PPO's objective. */
  readonly imitate?: boolean;
}

/** Far enough down that a masked action's probability is exactly 0, while 0 times it stays finite. */
const MASKED_LOGIT = -1e9;
const VALUE_WEIGHT = 0.5;

/** Each layer's weights, then its biases, as in the network's own order. */
function tensorsOf(tf: TensorFlow, { sizes, weights }: Network): Tensor[] {
  let at = 0;
  const next = (rows: number, columns: number): Tensor => {
    at += rows * columns;
    return tf.tensor2d(weights.slice(at - rows * columns, at), [rows, columns]);
  };
  return sizes.slice(1).flatMap((outputs, layer) => [next(sizes[layer], outputs), next(1, outputs)]);
}

/** Improves the policy on one rollout by proximal policy optimisation (Schulman and others, 2017). */
export function learn(
  { tf, network, adam, random }: Learner,
  rollout: Rollout,
  lesson: Lesson,
): UpdateFigures {
  const [width, actions] = [network.sizes[0], network.sizes[network.sizes.length - 1] - 1];
  const [before, values, returns, raw] = [LOG_PROBABILITY, VALUE, RETURN, ADVANTAGE].map((figure) =>
    figureOf(rollout, figure),
  );
  // Over the whole rollout: a last batch of one sample has no spread of its own.
  const [centre, spread] = [mean(raw), standardDeviation(raw) + 1e-8];
  const advantages = raw.map((advantage) => (advantage - centre) / spread);
  const seen = { samples: 0, kl: 0, entropy: 0, clipped: 0 };

  function lossOn(rows: readonly number[], parameters: readonly Tensor[]): Scalar {
    const inputs = new Float32Array(rows.length * width);
    const masks = new Float32Array(rows.length * actions);
    const taken = new Float32Array(rows.length * actions);
    rows.forEach((row, at) => {
      inputs.set(rollout.inputs.subarray(row * width, (row + 1) * width), at * width);
      for (let action = 0; action < actions; action++) {
        const mark = rollout.marks[row * actions + action];
        masks[at * actions + action] = mark === 0 ? MASKED_LOGIT : 0;
        taken[at * actions + action] = mark === 2 ? 1 : 0;
      }
    });
    const column = (figures: readonly number[]): Tensor =>
      tf.tensor1d(new Float32Array(rows.map((row) => figures[row])));

    let output: Tensor2D = tf.tensor2d(inputs, [rows.length, width]);
    for (let at = 0; at < parameters.length; at += 2) {
      output = tf.add(product(tf, at === 0 ? output : tf.relu(output), parameters[at]), parameters[at + 1]);
    }
    const [logits, value] = tf.split(output, [actions, 1], 1);
    const logProbabilities = tf.logSoftmax(tf.add(logits, tf.tensor2d(masks, [rows.length, actions])));
    // One-hot rows pick the action, because the WebAssembly backend has no gradient for gather.
    const ofTaken = tf.sum(tf.mul(logProbabilities, tf.tensor2d(taken, [rows.length, actions])), 1);
    const entropy = tf.neg(tf.mean(tf.sum(tf.mul(tf.exp(logProbabilities), logProbabilities), 1)));
    const ratio = tf.exp(tf.sub(ofTaken, column(before)));

    seen.samples += rows.length;
    seen.entropy += rows.length * entropy.dataSync()[0];
    for (const value of ratio.dataSync()) {
      seen.kl += value - 1 - Math.log(value);
      seen.clipped += Number(Math.abs(value - 1) > lesson.clip);
    }
    if (lesson.imitate) return tf.neg(tf.mean(ofTaken));

    const advantage = column(advantages);
    const clipped = tf.clipByValue(ratio, 1 - lesson.clip, 1 + lesson.clip);
    const gain = tf.mean(tf.minimum(tf.mul(ratio, advantage), tf.mul(clipped, advantage)));
    const valueError = tf.mean(tf.square(tf.sub(tf.reshape(value, [rows.length]), column(returns))));
    return tf.sub(tf.mul(valueError, VALUE_WEIGHT), tf.add(gain, tf.mul(entropy, lesson.entropy)));
  }

  const gradient = new Float32Array(network.weights.length);
  for (let epoch = 0; epoch < lesson.epochs; epoch++) {
    const order = random.shuffled([...returns.keys()]);
    for (let first = 0; first < order.length; first += lesson.batch) {
      const rows = order.slice(first, first + lesson.batch);
      const loss = tf.tidy(() => {
        const { value, grads } = tf.valueAndGrads((...parameters) => lossOn(rows, parameters))(
          tensorsOf(tf, network),
        );
        let at = 0;
        for (const part of grads) {
          gradient.set(part.dataSync(), at);
          at += part.size;
        }
        return value.dataSync()[0];
      });
      if (!Number.isFinite(loss) || !gradient.every(Number.isFinite)) {
        throw new Error(
          'Training stopped: the loss is not a finite number. Lower learningRate, or look for NaN in the observations with edrl check.',
        );
      }
      adamStep(network.weights, gradient, adam, lesson.learningRate);
    }
  }
  const unexplained = variance(returns.map((value, row) => value - values[row]));
  return {
    kl: seen.kl / seen.samples,
    entropy: seen.entropy / seen.samples,
    clipFraction: seen.clipped / seen.samples,
    explainedVariance: variance(returns) > 0 ? 1 - unexplained / variance(returns) : null,
  };
}
