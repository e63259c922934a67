import type { Corpus } from '../../affect/corpus/corpus.ts';
import type { ModelDefinition } from '../../affect/models/definition.ts';
import type { DesignerDefinition } from '../../core/designer.ts';
import type { Game } from '../../core/game.ts';
import type { OptionValues } from '../../core/options.ts';
import type { Target } from '../../core/target.ts';
import { executeRun, prepareRun } from '../design-run.ts';
import type { Checkpoint } from '../search.ts';
import type { RunRecord } from './comparison.ts';

/** One run, as JSON data that can cross to a thread or a machine. It names code, and never carries or locates it. */
export interface Job {
  readonly game: string;
  readonly designer: string;
  readonly model?: string;
  /** Options of the game, designer and model. */
  readonly set: OptionValues;
  readonly target: Target;
  readonly cluster: string;
  readonly threshold?: number;
  readonly plays: number;
  readonly playSeed: number;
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

/** Somewhere to run the jobs of one comparison, which all use one corpus or none. */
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

/** Code that a job's names may stand for, before the built-in. */
export interface OwnCode {
  readonly games: readonly Game[];
  readonly designers: readonly DesignerDefinition[];
  readonly models: readonly ModelDefinition[];
}

export async function runJob(
  job: Job,
  corpus: Corpus | undefined,
  hooks: JobHooks,
  code?: OwnCode,
): Promise<RunRecord> {
  const { checkpoint, ...named } = job;
  const request = {
    ...named,
    game: code?.games.find(({ name }) => name === job.game) ?? job.game,
    designer: code?.designers.find(({ name }) => name === job.designer) ?? job.designer,
    model: code?.models.find(({ name }) => name === job.model) ?? job.model,
  };
  let reported = performance.now();
  const { settings, notices, feeling, kind, axis, ...record } = await executeRun(
    await prepareRun({ ...request, corpus }),
    {
      checkpoint,
      signal: hooks.signal,
      onCheckpoint: hooks.onCheckpoint,
      onBatch({ evaluations }) {
        if (performance.now() - reported < PROGRESS_EVERY_MS) return;
        reported = performance.now();
        hooks.onProgress?.(evaluations);
      },
    },
  );
  return record;
}
