import type { Game } from '../../core/game.ts';
import type { OptionValues } from '../../core/options.ts';
import { setUpGame } from '../game-setup.ts';
import type { HoldoutRequest } from '../judges.ts';
import { modelDefinitionOf, modelSettingIn } from '../model-choice.ts';
import type { Problem } from '../problem.ts';
import { type ProblemRequest, setUpProblem } from '../problem.ts';
import type { ComparisonSettings } from './comparison.ts';
import type { GridRequest } from './grid-request.ts';
import { assertDistinct, at } from './request-fault.ts';

interface Tasks extends Pick<ComparisonSettings, 'clusters' | 'targets' | 'gameOptions'> {
  /** Of the first target and cluster. */
  readonly first: Problem;
}

function sharedOptions([first, ...others]: ComparisonSettings['clusters']): OptionValues {
  return Object.fromEntries(
    Object.entries(first.gameOptions).filter(([key, value]) =>
      others.every((other) => JSON.stringify(other.gameOptions[key]) === JSON.stringify(value)),
    ),
  );
}

/** Fits each cluster's model, and checks each target. `common` is what the problems of all runs share. */
export async function planTasks(
  request: GridRequest,
  common: ProblemRequest & { readonly game: Game },
  split: HoldoutRequest & { readonly seed: number },
): Promise<Tasks> {
  const wishes = request.targets ?? [common.game.defaultTarget];
  const model = await modelDefinitionOf(common);
  const { target: wish } = await at(['targets', 0], () =>
    setUpGame({ ...common, corpus: undefined, target: wishes[0] }, [model]),
  );
  // Levels suit every evaluator, so no fault of the target is blamed on a cluster.
  const anyTarget = { ...wish, kind: 'levels' } as const;
  const clusters: ComparisonSettings['clusters'][number][] = [];
  for (const [index, given] of (request.clusters ?? ['all']).entries()) {
    const cluster = String(given);
    const path = request.clusters ? ['clusters', index] : [modelSettingIn(request) ?? 'game'];
    const problem = await at(path, () => setUpProblem({ ...common, target: anyTarget, cluster }, split));
    clusters.push({ cluster, model: problem.model, gameOptions: problem.gameOptions });
  }
  assertDistinct(
    'clusters',
    clusters.map(({ cluster }) => cluster),
    'Remove one.',
  );

  const problems: Problem[] = [];
  for (const [index, target] of wishes.entries()) {
    const problem = await at(['targets', index], () =>
      setUpProblem({ ...common, target, cluster: clusters[0].cluster }, split),
    );
    at(['targets', index], () => problem.game.createEnv(problem.gameOptions, problem.target));
    problems.push(problem);
  }
  const targets = problems.map(({ target }) => target);
  assertDistinct(
    'targets',
    targets.map(({ name }) => name),
    'Remove or rename one.',
  );
  return { clusters, targets, gameOptions: sharedOptions(clusters), first: problems[0] };
}
