import type { Cell } from '../../agents/archive.ts';
import { goExploreDesigner } from '../../agents/go-explore.ts';
import { targetView } from '../../agents/ppo/actor.ts';
import { playEpisode } from '../../agents/ppo/episode.ts';
import { packSamples } from '../../agents/ppo/rollout.ts';
import { parseOptions } from '../../core/options.ts';
import { Random } from '../../core/random.ts';
import type { Problem } from '../problem.ts';
import { search } from '../search.ts';
import { joinPractice, type Practice, type PracticeTask } from './practice.ts';
import { randomTask } from './random-target.ts';

async function demonstrateOn(problem: Problem, budget: number, random: Random): Promise<Practice> {
  const { target, env } = randomTask(problem, random);
  const scorer = problem.scorerFor(target);
  const { game, gameOptions, notify } = problem;
  const context = { env, game, gameOptions, target, kind: scorer.kind, seed: random.int(2 ** 31), notify };
  const designer = await goExploreDesigner.create(
    context,
    parseOptions(goExploreDesigner.name, goExploreDesigner.options),
  );
  const { evaluations, best: winner } = await search({ designer, scorer, budget });
  // Once it has a complete design it asks for one at a time, so the budget has cut no batch short.
  const { cells } = winner ? (designer.save() as { cells: Cell[] }) : { cells: [] };
  const best = cells
    .filter(({ legal }) => legal.length === 0)
    .sort((a, b) => b.reward - a.reward)
    .slice(0, 1);
  const view = targetView(target, scorer.kind);
  const samples = best.flatMap(({ seed, actions }) => {
    const { steps } = playEpisode(env, {
      seed,
      view,
      decide: (_input, _legal, step) => ({ action: actions[step], logProbability: 0, value: 0 }),
    });
    return steps.map((step) => ({ step, advantage: 0, return: 0 }));
  });
  return {
    rollout: packSamples(samples, env.actionSpace.n),
    evaluations,
    rewards: best.map(({ reward }) => reward),
  };
}

/** Go-Explore's second phase begins here: the best trajectories of its archives, for a policy to imitate. */
export async function demonstrate(
  problem: Problem,
  { options, seed, targets }: PracticeTask,
): Promise<Practice> {
  const parts: Practice[] = [];
  for (const target of targets)
    parts.push(await demonstrateOn(problem, options.archiveBudget, new Random(seed, 'archive', target)));
  return joinPractice(parts);
}
