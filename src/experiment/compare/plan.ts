import { z } from 'zod';
import type { Game } from '../../core/game.ts';
import { keepingNotices } from '../../core/notices.ts';
import { parseOption } from '../../core/options.ts';
import { BUDGET, DEFAULT_BUDGET, prepareRun, SEED } from '../design-run.ts';
import { judgeKindsOf } from '../judges.ts';
import { designerOf, gameOf } from '../lookup.ts';
import { modelDefinitionOf, savedModelOf } from '../model-choice.ts';
import { NO_READING, openCorpus } from '../open-corpus.ts';
import { hashesOf } from '../plugins.ts';
import type { ComparedDesigner, ComparisonSettings, RunKey } from './comparison.ts';
import { entryOf } from './designer-entry.ts';
import type { GridRequest } from './grid-request.ts';
import type { Job, JobData, OwnCode } from './job.ts';
import { optionsOfJobs } from './plan-options.ts';
import { planTasks } from './plan-tasks.ts';
import { assertDistinct, at, RequestFault } from './request-fault.ts';

export interface Plan {
  readonly settings: ComparisonSettings;
  readonly game: Game;
  readonly data: JobData | undefined;
  readonly code: OwnCode;
  readonly jobs: readonly { readonly key: RunKey; readonly job: Job }[];
  readonly notices: readonly string[];
}

const MAX_RUNS = 100_000;

/** Looks up every name, checks every setting and fits every model, so that a mistake shows before any run starts. */
export async function planComparison(request: GridRequest): Promise<Plan> {
  const { notify, notices } = keepingNotices(request.notify);
  const game = await at(['game'], () => gameOf(request.game, request));
  const runs = at(['runs'], () =>
    parseOption('The number of runs', z.int().min(1).max(MAX_RUNS).default(10), request.runs),
  );
  const firstSeed = at(['seed'], () => parseOption('The seed', SEED, request.seed));
  const budget = at(['budget'], () => parseOption('The budget', BUDGET, request.budget)) ?? DEFAULT_BUDGET;
  const entries = await Promise.all(
    (request.designers ?? ['random', 'ga', 'go-explore']).map(entryOf).map(async (entry, index) => {
      const designer = await at(['designers', index], () => designerOf(entry.designer, game, request));
      return { ...entry, designer, label: entry.label ?? designer.name };
    }),
  );
  assertDistinct(
    'designers',
    entries.map(({ label }) => label),
    'Remove one, or give it a label.',
  );
  const saved = await at(['model'], () => savedModelOf(request));
  const model = await at(['model'], () => modelDefinitionOf(request));
  const { shared, byDesigner } = optionsOfJobs(request, { game, model }, entries);
  const judges = await at([request.judges ? 'judges' : 'holdout'], () => judgeKindsOf(request, model));
  const { corpus: source } = request;
  const corpus =
    source === undefined
      ? undefined
      : await at(['corpus'], () => openCorpus(source, { ...request, game, notify }));
  const common = {
    ...request,
    ...(corpus && NO_READING),
    game,
    corpus,
    model: saved ?? model ?? request.model,
    set: shared,
    notify,
  };

  const { clusters, targets, gameOptions, first } = await planTasks(request, common, {
    judges,
    seed: firstSeed,
  });
  if (entries.length * targets.length * clusters.length * runs > MAX_RUNS)
    throw new RequestFault(
      ['runs'],
      `This grid has more than the limit of ${MAX_RUNS} runs. Split it into several.`,
    );

  const { plays, playSeed, supportPenalty, kind, axis } = first.scorer;
  const scoring = { plays, playSeed, supportPenalty, judges: judges.map(({ name }) => name) };
  const seeds = Array.from({ length: runs }, (_, run) => firstSeed + run);
  const designers: ComparedDesigner[] = [];
  const jobs: Plan['jobs'][number][] = [];
  for (const [index, { designer: definition, label }] of entries.entries()) {
    const set = byDesigner[index];
    const yardstick = definition.budgetNeeded !== undefined;
    const named = {
      game: game.name,
      designer: definition.name,
      model: model?.name,
      plugins: hashesOf([game, definition, model, ...judges]),
      threshold: request.threshold,
      ...scoring,
    };
    for (const target of targets) {
      const trial = {
        ...common,
        designer: definition,
        seed: firstSeed,
        set,
        target,
        cluster: clusters[0].cluster,
        budget: yardstick ? undefined : budget,
      };
      const { settings } = await at(['designers', index], () => prepareRun(trial));
      designers[index] = { label, name: definition.name, options: settings.designerOptions, yardstick };
      for (const { cluster } of clusters) {
        for (const seed of yardstick ? [firstSeed] : seeds) {
          jobs.push({
            key: { designer: label, target: target.name, cluster, seed },
            job: { ...named, set, target, cluster, budget: settings.budget, seed },
          });
        }
      }
    }
  }
  const definitions = entries.map(({ designer }) => designer);
  return {
    settings: {
      game: game.name,
      feeling: game.feeling,
      kind,
      axis,
      gameOptions,
      designers,
      targets,
      clusters,
      seeds,
      budget,
      ...scoring,
      ...first.provenance,
      plugins: hashesOf([game, ...definitions, model, ...judges]),
    },
    game,
    data: saved ?? corpus,
    code: {
      games: [game],
      designers: definitions,
      models: model ? [model, ...judges] : [],
      evaluator: typeof request.evaluator === 'object' ? request.evaluator : undefined,
      load: request.load,
    },
    jobs,
    notices,
  };
}
