import { join } from 'node:path';
import { policySizes } from '../agents/ppo/actor.ts';
import { describeModel, type ModelInfo } from '../core/affect-model.ts';
import { InputError } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';
import { BUDGET, SEED } from '../experiment/design-run.ts';
import { type ProblemRequest, setUpProblem } from '../experiment/problem.ts';
import { openTrainingStore, type TrainingSettings } from '../experiment/store/training-store.ts';
import { type Gym, openGym } from '../experiment/training/gym.ts';
import { PPO, type PpoOptions } from '../experiment/training/options.ts';
import { POLICY_VERSION, type Policy } from '../experiment/training/policy-file.ts';
import { type LogEntry, trainPolicy } from '../experiment/training/trainer.ts';
import { toCsv } from '../io/csv.ts';
import { stamp } from '../io/json.ts';
import { writeAtomic } from '../io/write.ts';
import { type OutputRequest, openOutput, resumeHint } from './output.ts';
import { checkRequest, PLAY_KEYS, RUN_KEYS } from './request.ts';

const NOTABLE_OVERRUN = 1.1;
const DEFAULT_EVALUATIONS = 200_000;

export interface TrainRequest
  extends Omit<ProblemRequest, 'target' | 'targetChanges' | 'playSeed'>,
    OutputRequest {
  /** Designs scored in all, imitated archives included. The last rollout may pass it a little. */
  readonly budget?: number;
  readonly seed?: number;
  /** Threads that make the rollouts; one a core by default. The policy is the same for any number. */
  readonly workers?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: LogEntry & { readonly budget: number }) => void;
}

export interface TrainResult {
  readonly policy: Policy;
  readonly model: ModelInfo | null;
  readonly evaluations: number;
  readonly seconds: number;
  readonly log: readonly LogEntry[];
  /** The folder, the policy's file and the report, when `out` asked for them. */
  readonly folder?: string;
  readonly file?: string;
  readonly report?: string;
}

async function writeTraining(
  folder: string,
  settings: TrainingSettings,
  result: TrainResult,
): Promise<{ folder: string; file: string; report: string }> {
  const [file, report] = [join(folder, 'policy.json'), join(folder, 'report.html')];
  await writeAtomic(file, `${JSON.stringify(stamp('policy', POLICY_VERSION, result.policy))}\n`);
  const columns = [
    'evaluations',
    'steps',
    'return',
    'kl',
    'entropy',
    'clipFraction',
    'explainedVariance',
  ] as const;
  await writeAtomic(
    join(folder, 'log.csv'),
    toCsv(
      columns,
      result.log.map((entry) => columns.map((column) => entry[column] ?? '')),
    ),
  );
  await writeAtomic(report, (await import('../report/training-report.ts')).trainingReport(settings, result));
  return { folder, file, report };
}

/** Trains a policy that designs for any target, by PPO on random targets. */
export async function train(request: TrainRequest): Promise<TrainResult> {
  checkRequest('train', request, ['game'], [...PLAY_KEYS, ...RUN_KEYS, 'cluster', 'workers']);
  const {
    budget: wanted,
    seed: given,
    workers,
    signal,
    onProgress,
    out,
    resume,
    notify: tell,
    ...what
  } = request;
  const budget = parseOption('The budget', BUDGET, wanted) ?? DEFAULT_EVALUATIONS;
  const seed = parseOption('The seed', SEED, given);
  const problem = await setUpProblem({ ...what, notify: tell }, { designer: PPO, seed });
  const { game, gameOptions, target, model, scorer, notify } = problem;
  const options = problem.designerOptions as PpoOptions;
  if (options.archives * options.archiveBudget > budget) {
    throw new InputError(
      `${options.archives} archives of ${options.archiveBudget} evaluations cost more than the budget of ${budget}. Raise --budget, or use fewer.`,
    );
  }
  const env = game.createEnv(gameOptions, target);
  const { plays, supportPenalty, kind } = scorer;
  const settings = {
    game: game.name,
    gameOptions,
    options,
    model,
    plays,
    supportPenalty,
    budget,
    seed,
    ...problem.provenance,
  };
  const sizes = policySizes(env, [options.units, options.units]);
  const gym: Gym = await openGym(problem, what, workers);
  const folder = await openOutput({ out, resume }, `train-${game.name}`).catch(async (error) => {
    await gym.close();
    throw error;
  });
  try {
    const store = folder && (await openTrainingStore(folder.path, settings, notify));
    const onUpdate = (entry: LogEntry): void => onProgress?.({ ...entry, budget });
    const { weights, evaluations, seconds, log } = await trainPolicy({
      gym,
      sizes,
      options,
      budget,
      seed,
      signal,
      onUpdate,
      from: store?.from,
      onCheckpoint: store?.save,
    });
    if (evaluations > NOTABLE_OVERRUN * budget)
      tell?.(
        `Training ends on a whole rollout, so it scored ${evaluations} designs for a budget of ${budget}. For smaller rollouts, lower --set targets or episodes.`,
      );
    const policy: Policy = {
      game: game.name,
      kind,
      actions: env.actionSpace.names && [...env.actionSpace.names],
      sizes,
      training: {
        evaluations,
        seconds,
        scoredBy: model ? describeModel(model) : `the rules of ${game.name}`,
        credit: model?.credit,
      },
      weights: weights.map((weight) => Number(weight.toPrecision(5))),
    };
    const result = { policy, model, evaluations, seconds, log };
    return folder ? { ...result, ...(await writeTraining(folder.path, settings, result)) } : result;
  } catch (error) {
    if (folder && !(error instanceof InputError)) tell?.(resumeHint(folder.path));
    throw error;
  } finally {
    await gym.close();
    await folder?.release();
  }
}
