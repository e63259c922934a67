import { z } from 'zod';
import type { DesignerDefinition } from '../../core/designer.ts';
import { InputError, quote } from '../../core/errors.ts';
import type { Game } from '../../core/game.ts';
import { type OptionValues, parseOption } from '../../core/options.ts';
import type { Target } from '../../core/target.ts';
import { BUDGET, DEFAULT_BUDGET, prepareRun, SEED } from '../design-run.ts';
import { type HoldoutRequest, judgeKindsOf } from '../judges.ts';
import { designerOf, gameOf } from '../lookup.ts';
import { modelDefinitionOf, modelSettingIn, NO_READING, openCorpus, savedModelOf } from '../model-choice.ts';
import { hashesOf } from '../plugins.ts';
import { gameFlagsIn, type ProblemRequest, setUpProblem } from '../problem.ts';
import { shareOptions } from '../set-options.ts';
import type { ComparedDesigner, ComparisonSettings, RunKey } from './comparison.ts';
import type { Job, JobData, OwnCode } from './job.ts';
import { at } from './request-fault.ts';

/** A designer with settings of its own. As text: `ga:mutation=0.2:parents=5`. */
export interface DesignerEntry {
  readonly designer: string | DesignerDefinition;
  readonly label?: string;
  readonly set?: OptionValues;
}

export interface GridRequest extends Omit<ProblemRequest, 'target' | 'cluster'>, HoldoutRequest {
  /** `random`, `ga` and `go-explore` by default. */
  readonly designers?: readonly (string | DesignerDefinition | DesignerEntry)[];
  readonly targets?: readonly (string | readonly number[] | Target)[];
  readonly clusters?: readonly (string | number)[];
  /** Runs in each cell, 10 by default, with the seeds `seed`, `seed + 1`, and so on. */
  readonly runs?: number;
  readonly seed?: number;
  readonly budget?: number;
}

export interface Plan {
  readonly settings: ComparisonSettings;
  readonly game: Game;
  readonly data: JobData | undefined;
  readonly code: OwnCode;
  readonly jobs: readonly { readonly key: RunKey; readonly job: Job }[];
  readonly notices: readonly string[];
}

const MAX_RUNS = 100_000;

function entryOf(given: string | DesignerDefinition | DesignerEntry): DesignerEntry {
  if (typeof given !== 'string') return 'create' in given ? { designer: given } : given;
  const [designer, ...settings] = given.split(/:(?=[\w.-]+=)/);
  const set = Object.fromEntries(settings.map((setting) => setting.split(/=(.*)/s, 2)));
  return { designer, set, label: settings.length > 0 ? given : undefined };
}

function assertDistinct(key: string, names: readonly string[], wayOut: string): void {
  if (names.length === 0)
    at([key], () => {
      throw new InputError(`There are no ${key}. Name at least one.`);
    });
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0)
    at([key, twice], () => {
      throw new InputError(`Two of the ${key} are called ${quote(names[twice])}. ${wayOut}`);
    });
}

/** Checks each option alone, so that a mistake is traced to its key. */
function checkEach(
  path: readonly (string | number)[],
  set: OptionValues,
  owners: Parameters<typeof shareOptions>[1],
): void {
  for (const [key, value] of Object.entries(set)) {
    at([...path, key], () =>
      shareOptions({ [key]: value }, owners).forEach((share, index) => {
        const owner = owners[index];
        for (const name of Object.keys(share))
          if (owner) parseOption(`The option ${name} of ${owner.name}`, owner.options[name], value);
      }),
    );
  }
}

const qualified = (owner: { name: string } | undefined, options: OptionValues): OptionValues =>
  Object.fromEntries(Object.entries(options).map(([key, value]) => [`${owner?.name}.${key}`, value]));

/** Looks up every name, checks every setting and fits every model, so that a mistake shows before any run starts. */
export async function planComparison(request: GridRequest): Promise<Plan> {
  const notices = new Set<string>();
  const notify = (notice: string): void => {
    if (!notices.has(notice)) request.notify?.(notice);
    notices.add(notice);
  };
  const game = await at(['game'], () => gameOf(request.game, request));
  const runs = at(['runs'], () =>
    parseOption('The number of runs', z.int().min(1).max(MAX_RUNS).default(10), request.runs),
  );
  const firstSeed = at(['seed'], () => parseOption('The seed', SEED, request.seed));
  const budget = at(['budget'], () => parseOption('The budget', BUDGET, request.budget)) ?? DEFAULT_BUDGET;
  const entries = (request.designers ?? ['random', 'ga', 'go-explore']).map(entryOf);
  const definitions = await Promise.all(
    entries.map(({ designer }, index) => at(['designers', index], () => designerOf(designer, game, request))),
  );
  const saved = await at(['model'], () => savedModelOf(request));
  const model = await at(['model'], () => modelDefinitionOf({ ...request, model: saved ?? request.model }));
  const evaluator = typeof request.evaluator === 'object' ? request.evaluator : undefined;
  const set = { ...request.set };
  checkEach(['set'], set, [game, model, ...definitions]);
  for (const [owner, flags] of [
    [game, gameFlagsIn(request)],
    [model, model && request.k !== undefined ? { k: request.k } : {}],
  ] as const) {
    checkEach([], flags, [owner]);
    Object.assign(set, qualified(owner, flags));
  }
  const judges = await at([request.judges ? 'judges' : 'holdout'], () => judgeKindsOf(request, model));
  const [forGame, forModel, ...forDesigners] = shareOptions(set, [game, model, ...definitions]);
  const { corpus: source } = request;
  const corpus =
    source === undefined
      ? undefined
      : await at(['corpus'], () => openCorpus(source, { ...request, game, notify }));
  const shared = { ...qualified(game, forGame), ...qualified(model, forModel) };
  const common = {
    ...request,
    ...(corpus && NO_READING),
    game,
    corpus,
    model: saved ?? model ?? request.model,
    set: shared,
    notify,
  };

  const split = { judges, seed: firstSeed };
  const clusters: ComparisonSettings['clusters'][number][] = [];
  for (const [index, given] of (request.clusters ?? ['all']).entries()) {
    const cluster = String(given);
    const path = request.clusters ? ['clusters', index] : [modelSettingIn(request) ?? 'game'];
    const problem = await at(path, () => setUpProblem({ ...common, cluster }, split));
    clusters.push({ cluster, model: problem.model, gameOptions: problem.gameOptions });
  }
  assertDistinct(
    'clusters',
    clusters.map(({ cluster }) => cluster),
    'Remove one.',
  );
  const problems = [];
  for (const [index, target] of (request.targets ?? [game.defaultTarget]).entries()) {
    const problem = await at(['targets', index], () =>
      setUpProblem({ ...common, target, cluster: clusters[0].cluster }, split),
    );
    at(['targets', index], () => game.createEnv(problem.gameOptions, problem.target));
    problems.push(problem);
  }
  const targets = problems.map(({ target }) => target);
  assertDistinct(
    'targets',
    targets.map(({ name }) => name),
    'Remove or rename one.',
  );
  if (entries.length * targets.length * clusters.length * runs > MAX_RUNS) {
    at(['runs'], () => {
      throw new InputError(`This grid has more than the limit of ${MAX_RUNS} runs. Split it into several.`);
    });
  }

  const { scorer, provenance } = problems[0];
  const { plays, playSeed, supportPenalty, kind, axis } = scorer;
  const scoring = { plays, playSeed, supportPenalty, judges: judges.map(({ name }) => name) };
  const gameOptions = Object.fromEntries(
    Object.entries(clusters[0].gameOptions).filter(([key, value]) =>
      clusters.every((other) => JSON.stringify(other.gameOptions[key]) === JSON.stringify(value)),
    ),
  );
  const seeds = Array.from({ length: runs }, (_, run) => firstSeed + run);
  const designers: ComparedDesigner[] = [];
  const jobs: Plan['jobs'][number][] = [];
  for (const [index, definition] of definitions.entries()) {
    const { label = definition.name, set: own = {} } = entries[index];
    checkEach(['designers', index, 'set'], own, [definition]);
    const options = { ...forDesigners[index], ...shareOptions(own, [definition])[0] };
    const yardstick = definition.budgetNeeded !== undefined;
    const named = {
      game: game.name,
      designer: definition.name,
      model: model?.name,
      plugins: hashesOf([game, definition, model, ...judges]),
      threshold: request.threshold,
      ...scoring,
    };
    const jobSet = { ...shared, ...qualified(definition, options) };
    for (const target of targets) {
      const trial = {
        ...common,
        designer: definition,
        seed: firstSeed,
        set: jobSet,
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
            job: { ...named, set: jobSet, target, cluster, budget: settings.budget, seed },
          });
        }
      }
    }
  }
  assertDistinct(
    'designers',
    designers.map(({ label }) => label),
    'Remove one, or give it a label.',
  );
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
      ...provenance,
      plugins: hashesOf([game, ...definitions, model, ...judges]),
    },
    game,
    data: saved ?? corpus,
    code: {
      games: [game],
      designers: definitions,
      models: model ? [model, ...judges] : [],
      evaluator,
      load: request.load,
    },
    jobs,
    notices: [...notices],
  };
}
