import { mean } from 'simple-statistics';
import { type AdamState, freshAdam } from '../../agents/ppo/adam.ts';
import { type Learner, learn } from '../../agents/ppo/learn.ts';
import { initialNetwork } from '../../agents/ppo/network.ts';
import type { UpdateFigures } from '../../agents/ppo/update-figures.ts';
import { Random, type RandomState } from '../../core/random.ts';
import { loadTensorFlow } from '../../core/tensorflow.ts';
import { extendCurve } from '../learning-curve.ts';
import type { Gym } from './gym.ts';
import type { PpoOptions } from './options.ts';

/** One rollout and what was learnt from it. `evaluations` and `steps` count from the start of training. */
export interface LogEntry extends UpdateFigures {
  readonly evaluations: number;
  readonly steps: number;
  /** The mean reward of its feasible designs. */
  readonly return: number | null;
}

/** The whole state of training, as JSON data. */
export interface TrainingState {
  readonly weights: readonly number[];
  readonly adam: AdamState;
  readonly random: RandomState;
  readonly evaluations: number;
  readonly seconds: number;
  readonly log: readonly LogEntry[];
  /** Given once the log has been thinned, and no longer counts them. */
  readonly rollouts?: number;
}

interface TrainingPlan {
  readonly gym: Gym;
  readonly sizes: readonly number[];
  readonly options: PpoOptions;
  readonly budget: number;
  readonly seed: number;
  readonly from?: TrainingState;
  readonly signal?: AbortSignal;
  readonly onUpdate?: (entry: LogEntry) => void;
  readonly onCheckpoint?: (state: TrainingState) => Promise<void>;
}

const CHECKPOINT_EVERY_MS = 5000;
const IMITATION_EPOCHS = 20;
const range = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index);

/** Imitates archives if asked to, then runs PPO until the budget of evaluations is spent. */
export async function trainPolicy({
  gym,
  sizes,
  options,
  budget,
  seed,
  from,
  signal,
  onUpdate,
  onCheckpoint,
}: TrainingPlan): Promise<TrainingState> {
  const random = new Random(seed, 'ppo');
  const network = from ? { sizes, weights: Float32Array.from(from.weights) } : initialNetwork(sizes, random);
  if (from) random.load(from.random);
  const tf = await loadTensorFlow();
  const learner: Learner = {
    tf,
    network,
    adam: structuredClone(from?.adam) ?? freshAdam(network.weights.length),
    random,
  };
  const log = [...(from?.log ?? [])];
  let rollouts = from?.rollouts ?? log.length;
  let evaluations = from?.evaluations ?? 0;
  const started = performance.now() - 1000 * (from?.seconds ?? 0);
  const state = (): TrainingState => ({
    weights: [...network.weights],
    adam: structuredClone(learner.adam),
    random: random.save(),
    evaluations,
    seconds: (performance.now() - started) / 1000,
    log: [...log],
    ...(rollouts > log.length && { rollouts }),
  });

  if (!from && options.archives > 0) {
    const shown = await gym.run('demonstrate', {
      network,
      options,
      seed,
      targets: range(0, options.archives),
    });
    evaluations += shown.evaluations;
    const imitator = { ...learner, adam: freshAdam(network.weights.length) };
    if (shown.rollout.size > 0)
      learn(imitator, shown.rollout, { ...options, epochs: IMITATION_EPOCHS, imitate: true });
  }
  let good = state();
  let saved = -Infinity;
  try {
    while (evaluations < budget) {
      signal?.throwIfAborted();
      const targets = range(rollouts * options.targets, options.targets);
      const {
        rollout,
        rewards,
        evaluations: spent,
      } = await gym.run('practise', { network, options, seed, targets });
      const learningRate = options.learningRate * (1 - (0.9 * evaluations) / budget);
      const figures = learn(learner, rollout, { ...options, learningRate });
      evaluations += spent;
      const steps = (log.at(-1)?.steps ?? 0) + rollout.size;
      rollouts++;
      extendCurve(log, { evaluations, steps, return: rewards.length > 0 ? mean(rewards) : null, ...figures });
      good = state();
      onUpdate?.(log[log.length - 1]);
      if (performance.now() - saved > CHECKPOINT_EVERY_MS) {
        await onCheckpoint?.(good);
        saved = performance.now();
      }
      // Lets Ctrl-C through when rollouts run in this thread.
      await new Promise(setImmediate);
    }
  } finally {
    await onCheckpoint?.(good);
  }
  return good;
}
