import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { parseOption } from '../core/options.ts';
import type { Loading } from '../experiment/lookup.ts';
import { loadModules } from '../experiment/plugins.ts';
import type { WorkerSummary } from '../experiment/queue/worker.ts';
import { checkRequest } from './request.ts';

export interface WorkerRequest extends Loading {
  /** A `redis://` or `rediss://` URL. By default, the variable EDRL_QUEUE. */
  readonly queue?: string;
  /** How many runs it does at a time. One a core by default. */
  readonly workers?: number;
  readonly notify?: (notice: string) => void;
  /** Stops the worker as `close` does. */
  readonly signal?: AbortSignal;
}

export interface RunningWorker {
  /** The host and port of its Redis. */
  readonly address: string;
  readonly workers: number;
  /** Settles once it has stopped. */
  readonly closed: Promise<WorkerSummary>;
  /** Hands its unfinished runs back, with their checkpoints. */
  close(): Promise<WorkerSummary>;
}

/** Does the runs of comparisons that use this queue. It resolves once connected, and works until stopped. */
export async function startWorker(request: WorkerRequest = {}): Promise<RunningWorker> {
  checkRequest('startWorker', request, [], ['queue', 'workers', 'load', 'notify', 'signal']);
  const { queue, load = [], notify = () => {}, signal } = request;
  const threads = z.int().min(1).max(1024).default(availableParallelism());
  const workers = parseOption('The number of workers', threads, request.workers);
  const [{ QueueWorker }, { threadPool }] = await Promise.all([
    import('../experiment/queue/worker.ts'),
    import('../experiment/compare/threads.ts'),
  ]);
  // A job reaches only the code that this pool knows. A module that does not load is refused here and now.
  await loadModules(load);
  const pool = threadPool(workers, load);
  const worker = await QueueWorker.start({
    queue,
    threads: workers,
    notify,
    run: pool.run,
  }).catch(async (error) => {
    await pool.close();
    throw error;
  });
  notify(`Worker ${worker.name} takes runs from ${worker.address}, ${workers} at a time.`);
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort')
    .then(() => worker.stop())
    .finally(() => pool.close());
  const stop = (): Promise<WorkerSummary> => {
    signal?.removeEventListener('abort', stop);
    stopping.abort();
    return stopped;
  };
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  return { address: worker.address, workers, closed: stopped, close: stop };
}
