import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../../core/errors.ts';
import type { JOBS, JobCall } from './jobs.ts';

const GRACE_MS = 5000;

type Jobs = typeof JOBS;

interface Pending {
  resolve(result: never): void;
  reject(error: Error): void;
  tell?: JobCall['tell'];
}

/** A thread that stays, with its corpora and models. One that dies is replaced at the next job. */
export class DesignThread {
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | undefined;
  #lastId = 0;
  #allDone: Promise<unknown> = Promise.resolve();
  #closed = false;

  #start(): Worker {
    const worker = new Worker(new URL('./thread-main.js', import.meta.url), { execArgv: [] });
    let failure = new Error('The thread that designs has ended. Try again.');
    worker.on('message', ({ id, news, result, error }) => {
      const call = this.#pending.get(id);
      if (news) return call?.tell?.(news);
      this.#pending.delete(id);
      if (error === undefined) call?.resolve(result as never);
      else call?.reject(new InputError(error));
    });
    worker.on('error', (error: Error) => {
      failure = error;
    });
    worker.on('exit', () => {
      this.#worker = undefined;
      for (const call of this.#pending.values()) call.reject(failure);
      this.#pending.clear();
    });
    return worker;
  }

  run<Job extends keyof Jobs>(
    job: Job,
    params: Parameters<Jobs[Job]>[0],
    { signal, tell }: Partial<JobCall> = {},
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    if (this.#closed) return Promise.reject(new Error('The studio has stopped.'));
    this.#worker ??= this.#start();
    const [worker, id] = [this.#worker, ++this.#lastId];
    worker.postMessage({ id, job, params });
    if (signal?.aborted) worker.postMessage({ id });
    signal?.addEventListener('abort', () => worker.postMessage({ id }), { once: true });
    const result = new Promise<never>((resolve, reject) => this.#pending.set(id, { resolve, reject, tell }));
    if (job === 'search') this.#allDone = Promise.allSettled([this.#allDone, result]).then(() => {});
    return result;
  }

  /** Searches get a moment to store their best designs. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const id of this.#pending.keys()) this.#worker?.postMessage({ id });
    await Promise.race([this.#allDone, setTimeout(GRACE_MS, undefined, { ref: false })]);
    await this.#worker?.terminate();
  }
}
