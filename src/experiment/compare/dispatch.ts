import { setMaxListeners } from 'node:events';
import type { ComparisonStore } from '../store/comparison-store.ts';
import type { Comparison, FailedRun, FinishedRun } from './comparison.ts';
import { type Executor, RunFailure } from './job.ts';
import type { Plan } from './plan.ts';

export interface CompareProgress {
  /** Over all runs. */
  readonly evaluations: number;
  readonly budget: number;
  /** Runs that have ended. */
  readonly ended: number;
  readonly runs: number;
}

export interface DispatchHooks {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: CompareProgress) => void;
}

/** Does the runs that the store lacks, and stores each as it ends. Results keep the grid's order. */
export async function dispatch(
  { settings, jobs, notices }: Plan,
  executor: Executor,
  store: ComparisonStore | undefined,
  hooks: DispatchHooks,
): Promise<Comparison> {
  // One fault, such as a full disk, stops all runs; the first is the one reported.
  const halt = new AbortController();
  const signal = AbortSignal.any(hooks.signal ? [hooks.signal, halt.signal] : [halt.signal]);
  setMaxListeners(0, signal);
  const stop = (error: unknown): void => halt.abort(error);

  const results: (FinishedRun | FailedRun)[] = [];
  const waiting: number[] = [];
  const progress = { evaluations: 0, budget: 0, ended: 0, runs: jobs.length };
  jobs.forEach(({ key, job }, index) => {
    const record = store?.finished(key);
    progress.budget += job.budget;
    if (!record) {
      waiting.push(index);
      return;
    }
    results[index] = { key, record };
    progress.evaluations += job.budget;
    progress.ended++;
  });
  // Runs of one seed and cluster share their fitted models, of which only so many are kept.
  waiting.sort((first, second) => {
    const [a, b] = [jobs[first].key, jobs[second].key];
    return a.seed - b.seed || a.cluster.localeCompare(b.cluster);
  });

  async function runOne(index: number): Promise<void> {
    const { key, job } = jobs[index];
    let counted = 0;
    let saving: Promise<unknown> = Promise.resolve();
    const count = (evaluations: number): void => {
      progress.evaluations += evaluations - counted;
      counted = evaluations;
      hooks.onProgress?.({ ...progress });
    };
    try {
      const record = await executor
        .run(
          { ...job, checkpoint: await store?.checkpoint(key) },
          {
            signal,
            onProgress: count,
            onCheckpoint(checkpoint) {
              saving = saving.then(() => store?.saveCheckpoint(key, checkpoint)).catch(stop);
            },
          },
        )
        .finally(() => saving);
      results[index] = { key, record };
      await store?.add({ key, record });
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error;
      results[index] = { key, message: error.message };
      await store?.fail({ key, message: error.message });
    }
    progress.ended++;
    count(job.budget);
  }

  let next = 0;
  const lanes = Array.from({ length: Math.min(executor.slots, waiting.length) }, async () => {
    while (next < waiting.length && !signal.aborted) await runOne(waiting[next++]).catch(stop);
  });
  await Promise.all(lanes);
  signal.throwIfAborted();
  return {
    settings,
    runs: results.filter((result) => 'record' in result),
    failures: results.filter((result) => 'message' in result),
    notices,
  };
}
