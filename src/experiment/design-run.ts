import { z } from 'zod';
import type { Designer, DesignerDefinition } from '../core/designer.ts';
import { InputError } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';
import { assessWinner } from './assess.ts';
import type { DesignRecord, DesignSettings } from './design-record.ts';
import type { HoldoutRequest } from './judges.ts';
import { designerOf, gameOf } from './lookup.ts';
import { type Problem, type ProblemRequest, setUpProblem } from './problem.ts';
import { type SearchOptions, search } from './search.ts';
import { type CompletionRequest, type StartingPoint, startingPoint } from './starting-point.ts';

export const BUDGET = z.int().min(1).max(100_000_000).optional();
export const SEED = z.int().min(0).default(1);
export const DEFAULT_BUDGET = 2500;

export interface DesignRunRequest<Content = unknown>
  extends ProblemRequest<Content>,
    HoldoutRequest,
    CompletionRequest {
  /** `go-explore` by default. */
  readonly designer?: string | DesignerDefinition;
  /** How many candidates are scored. By default 2,500, or as many as the designer says it needs. */
  readonly budget?: number;
  /** Fixes the search. 1 by default. */
  readonly seed?: number;
}

/** A run that is checked and ready to start. */
export interface DesignRun<Content = unknown> {
  readonly problem: Problem<Content>;
  readonly designer: Designer<Content>;
  readonly start: StartingPoint<Content>;
  readonly settings: DesignSettings;
  readonly keepBestOnAbort?: boolean;
  readonly keepElites?: boolean;
}

export async function prepareRun<Content>(request: DesignRunRequest<Content>): Promise<DesignRun<Content>> {
  const definition = await designerOf(
    request.designer ?? 'go-explore',
    await gameOf(request.game, request),
    request,
  );
  const given = parseOption('The budget', BUDGET, request.budget);
  const seed = parseOption('The seed', SEED, request.seed);
  const problem = await setUpProblem(request, { ...request, designer: definition, seed });
  const { game, gameOptions, designerOptions, target, model } = problem;
  const start = await startingPoint(request, problem);
  const env = start.createEnv();
  const { info } = env.reset({ seed });
  if (info.status === 'infeasible') {
    throw new InputError(
      `No feasible design exists with these options of ${game.name}: ${info.reason}. Give it more room.`,
    );
  }
  const context = { env, game, gameOptions, target, kind: problem.scorer.kind, seed, notify: problem.notify };
  const needed = definition.budgetNeeded?.(context);
  const budget = given ?? needed ?? DEFAULT_BUDGET;
  if (needed !== undefined && budget < needed) {
    throw new InputError(
      `${definition.name} needs a budget of ${needed} to finish, and ${budget} would cut it short. Leave the budget out, or make the design shorter.`,
    );
  }
  return {
    problem,
    start,
    designer: (await definition.create(context, designerOptions)) as Designer<Content>,
    settings: {
      game: game.name,
      gameOptions,
      designer: definition.name,
      designerOptions,
      target,
      model,
      budget,
      seed,
      plays: problem.scorer.plays,
      playSeed: problem.scorer.playSeed,
      supportPenalty: problem.scorer.supportPenalty,
      judges: problem.judges.map((judge) => judge.model.name),
      ...(start.from !== undefined && { from: start.from }),
      ...problem.provenance,
    },
  };
}

export async function executeRun<Content>(
  { problem, start, designer, settings, keepElites, keepBestOnAbort }: DesignRun<Content>,
  hooks: Pick<SearchOptions<Content>, 'signal' | 'onBatch' | 'checkpoint' | 'onCheckpoint'>,
): Promise<DesignRecord<Content>> {
  const { game, scorer } = problem;
  const { best, ...progress } = await search({
    designer,
    scorer,
    budget: settings.budget,
    ...hooks,
  });
  if (!keepBestOnAbort) hooks.signal?.throwIfAborted();
  if (!best) {
    throw new InputError(
      `${settings.designer} found no feasible, complete design in ${progress.evaluations} evaluations (${progress.infeasible} were infeasible). Raise --budget, or give the design more room.`,
    );
  }
  return {
    settings,
    feeling: game.feeling,
    kind: scorer.kind,
    axis: scorer.axis,
    content: best.content,
    measures: game.measure(best.content),
    trace: best.score.trace,
    target: best.score.target,
    reward: best.score.reward,
    accuracy: best.score.accuracy,
    ...progress,
    ...(await assessWinner(problem, best, settings.seed, start.createEnv())),
    bestPossible: (!settings.outsideEvaluator && start.bestPossible()) || null,
    ...(keepElites && designer.elites && { elites: designer.elites(best) }),
    designerSummary: designer.summary?.() ?? {},
    notices: problem.notices,
  };
}
