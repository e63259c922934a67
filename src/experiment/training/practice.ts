import { mean } from 'simple-statistics';
import { actorOf, targetView } from '../../agents/ppo/actor.ts';
import { estimateAdvantages } from '../../agents/ppo/advantages.ts';
import { playEpisode } from '../../agents/ppo/episode.ts';
import type { Network } from '../../agents/ppo/network.ts';
import { joinRollouts, packSamples, type Rollout, type Sample } from '../../agents/ppo/rollout.ts';
import { Random } from '../../core/random.ts';
import type { Problem } from '../problem.ts';
import type { PpoOptions } from './options.ts';
import { randomTask } from './random-target.ts';

/** A share of one rollout. Each target has a random stream of its own, so the sharing changes nothing. */
export interface PracticeTask {
  readonly network: Network;
  readonly options: PpoOptions;
  readonly seed: number;
  readonly targets: readonly number[];
}

export interface Practice {
  readonly rollout: Rollout;
  readonly evaluations: number;
  /** Of the feasible designs. */
  readonly rewards: readonly number[];
}

/** Rewards of designs differ by hundredths; this brings returns near the size that a fresh network gives. */
const REWARD_SCALE = 10;
/** How much worse than its worst rival an infeasible design counts. Its -1000 would drown all other differences. */
const INFEASIBLE_MARGIN = 0.1;

async function practiseOn(
  problem: Problem,
  { network, options }: PracticeTask,
  random: Random,
): Promise<Practice> {
  const { target, env } = randomTask(problem, random);
  const scorer = problem.scorerFor(target);
  const everyStep = (options.rewards ?? (scorer.axis === 'places' ? 'steps' : 'final')) === 'steps';
  const act = actorOf(network);
  const view = targetView(target, scorer.kind);
  const seed = random.int(2 ** 31);
  const played = Array.from({ length: options.episodes }, () => {
    const stages: unknown[] = [];
    const afterStep = everyStep ? (): void => void stages.push(env.content()) : undefined;
    const episode = playEpisode(env, {
      seed,
      view,
      decide: (input, legal) => act(input, legal, random),
      afterStep,
    });
    // The last stage is the end itself, which is scored only if it is whole.
    return {
      ...episode,
      scored: [...stages.slice(0, -1), ...(episode.status === 'complete' ? [episode.content] : [])],
    };
  });
  const allScores = await scorer.score(
    played.flatMap(({ scored }) => scored),
    random.int(2 ** 31),
  );
  const scores = played.map(({ scored }) =>
    allScores.splice(0, scored.length).map(({ feasible, reward }) => (feasible ? reward : undefined)),
  );
  const ends = played.map(({ status }, index) => (status === 'complete' ? scores[index].pop() : undefined));
  const rewards = ends.filter((reward) => reward !== undefined);
  const failure = (rewards.length > 0 ? Math.min(...rewards) : 0) - INFEASIBLE_MARGIN;
  // Targets differ far more than designs do, so each design is measured against the others for its target.
  const firstStages = scores.flatMap(([first]) => first ?? []);
  const level = firstStages.length > 0 ? mean(firstStages) : rewards.length > 0 ? mean(rewards) : 0;

  const samples = played.flatMap(({ steps, cutAt }, index): Sample[] => {
    let reached = level;
    const stepRewards = steps.map((_, step) => {
      const before = reached;
      reached =
        (step < steps.length - 1 ? scores[index][step] : cutAt ? reached : (ends[index] ?? failure)) ??
        reached;
      return REWARD_SCALE * (reached - before);
    });
    const nextValue = cutAt ? act(cutAt, [0]).value : 0;
    const values = steps.map(({ value }) => value);
    const { advantages, returns } = estimateAdvantages(
      { rewards: stepRewards, values, nextValue, terminated: !cutAt },
      options,
    );
    return steps.map((step, at) => ({ step, advantage: advantages[at], return: returns[at] }));
  });
  const evaluations = played.reduce(
    (sum, { scored, status }) => sum + scored.length + Number(status !== 'complete'),
    0,
  );
  return { rollout: packSamples(samples, env.actionSpace.n), evaluations, rewards };
}

export function joinPractice(parts: readonly Practice[]): Practice {
  return {
    rollout: joinRollouts(parts.map(({ rollout }) => rollout)),
    evaluations: parts.reduce((sum, { evaluations }) => sum + evaluations, 0),
    rewards: parts.flatMap(({ rewards }) => rewards),
  };
}

/** Has the policy build designs for random targets, scores them, and works out what each step was worth. */
export async function practise(problem: Problem, task: PracticeTask): Promise<Practice> {
  const parts: Practice[] = [];
  for (const target of task.targets)
    parts.push(await practiseOn(problem, task, new Random(task.seed, 'practice', target)));
  return joinPractice(parts);
}
