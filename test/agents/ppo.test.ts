import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { actorOf } from '../../src/agents/ppo/actor.ts';
import { freshAdam } from '../../src/agents/ppo/adam.ts';
import { estimateAdvantages } from '../../src/agents/ppo/advantages.ts';
import { playEpisode } from '../../src/agents/ppo/episode.ts';
import { learn } from '../../src/agents/ppo/learn.ts';
import { initialNetwork } from '../../src/agents/ppo/network.ts';
import { product } from '../../src/agents/ppo/product.ts';
import { packSamples } from '../../src/agents/ppo/rollout.ts';
import { Random } from '../../src/core/random.ts';
import { loadTensorFlow } from '../../src/core/tensorflow.ts';
import { DigitsEnv } from '../support/digits.ts';

const tf = await loadTensorFlow();
const lesson = { epochs: 2, batch: 64, learningRate: 0.01, clip: 0.2, entropy: 0.01 };

function setUp(size) {
  const random = new Random(1);
  const network = initialNetwork([3, 8, 8, 5], random);
  network.weights.forEach((_, at) => {
    network.weights[at] += 0.3 * random.normal();
  });
  const samples = Array.from({ length: size }, () => {
    const [input, legal] = [
      [random.normal(), random.normal(), 1],
      [0, 2, 3],
    ];
    return {
      step: { ...actorOf(network)(input, legal, random), input, legal },
      advantage: random.normal(),
      return: random.normal(),
    };
  });
  return { learner: { tf, network, adam: freshAdam(network.weights.length), random }, samples };
}

describe('advantages', () => {
  const step = { rewards: [1], values: [4], nextValue: 10 };

  it('bootstrap a truncated episode, and not a terminated one', () => {
    expect(
      estimateAdvantages({ ...step, terminated: false }, { discount: 0.9, lambda: 0.95 }).returns,
    ).toEqual([10]);
    expect(
      estimateAdvantages({ ...step, terminated: true }, { discount: 0.9, lambda: 0.95 }).returns,
    ).toEqual([1]);
  });

  it('are discounted sums at lambda 1, and one-step errors at lambda 0', () => {
    const episode = { rewards: [1, 2, 4], values: [3, 5, 7], nextValue: 0, terminated: true };
    expect(estimateAdvantages(episode, { discount: 0.5, lambda: 1 }).returns).toEqual([3, 4, 4]);
    expect(estimateAdvantages(episode, { discount: 0.5, lambda: 0 }).advantages).toEqual([0.5, 0.5, -3]);
  });
});

describe('a product', () => {
  it.each([
    [1, 3, 5],
    [48, 27, 64],
    [130, 100, 49],
  ])("of %i by %i and %i columns has the bits of TensorFlow.js's own gradient", (rows, inner, columns) => {
    const random = new Random(rows);
    const matrix = (...shape) =>
      tf.tensor2d(
        Float32Array.from({ length: shape[0] * shape[1] }, () => random.normal()),
        shape,
      );
    const slopesBy = (times, [left, right, slope]) =>
      tf
        .grads(times)([left, right], slope)
        .map((part) => part.arraySync());
    tf.tidy(() => {
      const matrices = [matrix(rows, inner), matrix(inner, columns), matrix(rows, columns)];
      expect(slopesBy((left, right) => product(tf, left, right), matrices)).toEqual(
        slopesBy(tf.matMul, matrices),
      );
    });
  });
});

describe('an update', () => {
  it('stays finite on a rollout of 65 with batches of 64, and leaks no tensor', () => {
    const { learner, samples } = setUp(65);
    const [before, tensors] = [learner.network.weights.slice(), tf.memory().numTensors];
    const figures = learn(learner, packSamples(samples, 4), lesson);
    expect([...Object.values(figures), ...learner.network.weights].every(Number.isFinite)).toBe(true);
    expect(learner.network.weights).not.toEqual(before);
    expect([tf.memory().numTensors, learner.adam.steps]).toEqual([tensors, 4]);
  });

  it('sees the same probabilities as the plain forward pass', () => {
    const { learner, samples } = setUp(40);
    const { kl, clipFraction } = learn(learner, packSamples(samples, 4), {
      ...lesson,
      epochs: 1,
      clip: 1e-4,
    });
    expect([kl < 1e-9, clipFraction]).toEqual([true, 0]);
  });

  it('stops at a NaN loss before it changes a weight, and leaks no tensor', () => {
    const { learner, samples } = setUp(10);
    const [before, tensors] = [learner.network.weights.slice(), tf.memory().numTensors];
    samples[3].return = Number.NaN;
    expect(() => learn(learner, packSamples(samples, 4), lesson)).toThrow(/not a finite number/);
    expect([learner.network.weights, tf.memory().numTensors]).toEqual([before, tensors]);
  });
});

describe('acting', () => {
  it('never takes a masked action, however much the network wants it', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.subarray([0, 1, 2, 3], { minLength: 1 }),
        fc.constantFrom(1, 1e6),
        (seed, legal, size) => {
          const random = new Random(seed);
          const network = {
            sizes: [1, 5],
            weights: Float32Array.from({ length: 10 }, () => size * random.normal()),
          };
          for (const chance of [random, undefined])
            expect(legal).toContain(actorOf(network)([1], legal, chance).action);
        },
      ),
    );
  });

  it('ends an episode cleanly where no action is legal, and marks one that is cut short', () => {
    const rules = {
      seed: 0,
      view: [],
      decide: (_, legal) => ({ action: legal[0], logProbability: 0, value: 0 }),
    };
    const stuck = Object.assign(new DigitsEnv(), {
      actionMask() {
        return Array(4).fill(this.digits.length < 2);
      },
    });
    expect(playEpisode(stuck, rules)).toMatchObject({ status: 'infeasible', steps: { length: 2 } });
    const cut = Object.assign(new DigitsEnv(), {
      step: () => ({ observation: [0.5], terminated: false, truncated: true, info: { status: 'building' } }),
    });
    expect(playEpisode(cut, rules)).toMatchObject({ cutAt: [0.5], steps: { length: 1 } });
  });
});
