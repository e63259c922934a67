import type { Corpus } from '../../affect/corpus/corpus.ts';
import type { SavedModel } from '../../affect/models/saved.ts';
import { quote } from '../../core/errors.ts';
import type { Evaluator } from '../../core/evaluator.ts';
import type { OptionValues } from '../../core/options.ts';
import type { Target } from '../../core/target.ts';
import { executeRun, prepareRun } from '../design-run.ts';
import { BUILT_IN } from '../lookup.ts';
import { originOf, type Parts } from '../plugins.ts';
import type { Checkpoint } from '../search.ts';
import type { RunRecord } from './comparison.ts';

/** One run, as JSON data that can cross to a thread or a machine. It names code, and never carries or locates it. */
export interface Job {
  readonly game: string;
  readonly designer: string;
  readonly model?: string;
  /** By name, the hash that each plug-in must have. */
  readonly plugins?: Readonly<Record<string, string>>;
  /** Options of the game, designer and model. */
  readonly set: OptionValues;
  readonly target: Target;
  readonly cluster: string;
  readonly threshold?: number;
  readonly plays: number;
  readonly playSeed: number;
  readonly supportPenalty: number;
  readonly judges: readonly string[];
  readonly budget: number;
  readonly seed: number;
  /** Where an earlier attempt got to. The result is the same with it and without. */
  readonly checkpoint?: Checkpoint;
}

export interface JobHooks {
  readonly signal?: AbortSignal;
  /** Called a few times a second, with the evaluations done. */
  readonly onProgress?: (evaluations: number) => void;
  /** Called every few seconds, and near the end so that a larger budget can go on from there. */
  readonly onCheckpoint?: (checkpoint: Checkpoint) => void;
}

/** Somewhere to run the jobs of one comparison, which share one `JobData` or none. */
export interface Executor {
  /** How many jobs to hand it at a time. */
  readonly slots: number;
  /** Rejects with `RunFailure` if this run alone failed. Any other error ends the comparison. */
  run(job: Job, hooks: JobHooks): Promise<RunRecord>;
  close(): Promise<void>;
}

export class RunFailure extends Error {
  override readonly name = 'RunFailure';
}

const PROGRESS_EVERY_MS = 250;

/** What all the jobs of a comparison share: the corpus to fit models to, or a model that is fitted already. */
export type JobData = Corpus | SavedModel;

/** What a job's names may stand for besides the built-in. Whoever runs the job decides this, never the job. */
export interface OwnCode extends Parts {
  readonly evaluator?: Evaluator;
  readonly load?: readonly string[];
}

function partCalled<Part extends { readonly name: string }>(
  name: string,
  parts: readonly Part[],
  { plugins = {} }: Job,
): Part {
  const part = parts.find((candidate) => candidate.name === name);
  if (!part)
    throw new Error(
      `This worker does not know ${quote(name)}. Start it with --load and the module that exports it.`,
    );
  if (originOf(part)?.hash === (Object.hasOwn(plugins, name) ? plugins[name] : undefined)) return part;
  throw new Error(
    `This worker's ${quote(name)} is another version than the comparison's. Give both the same file.`,
  );
}

export async function runJob(
  job: Job,
  data: JobData | undefined,
  hooks: JobHooks,
  code: OwnCode,
): Promise<RunRecord> {
  const { checkpoint, plugins, ...named } = job;
  const game = partCalled(job.game, [...code.games, ...BUILT_IN.games], job);
  const modelCalled = (name: string): Parts['models'][number] =>
    partCalled(name, [...code.models, ...BUILT_IN.models], job);
  const request = {
    ...named,
    game,
    designer: partCalled(
      job.designer,
      [...code.designers, ...(game.designers ?? []), ...BUILT_IN.designers],
      job,
    ),
    ...(data && 'format' in data
      ? { model: data }
      : { model: job.model === undefined ? undefined : modelCalled(job.model), corpus: data }),
    judges: job.judges.map(modelCalled),
    evaluator: code.evaluator,
    load: code.load,
  };
  let reported = performance.now();
  const { settings, notices, feeling, kind, axis, ...record } = await executeRun(await prepareRun(request), {
    checkpoint,
    signal: hooks.signal,
    onCheckpoint: hooks.onCheckpoint,
    onBatch({ evaluations }) {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      hooks.onProgress?.(evaluations);
    },
  });
  return record;
}
