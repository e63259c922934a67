import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { MODELS } from '../../affect/models/fit.ts';
import { DESIGNERS } from '../../agents/index.ts';
import { InputError, messageOf } from '../../core/errors.ts';
import { parseOption } from '../../core/options.ts';
import { GAMES } from '../../games/index.ts';
import type { Notify } from '../model-choice.ts';
import { type Executor, RunFailure, runJob } from './job.ts';
import type { Plan } from './plan.ts';

export interface ExecutorRequest {
  /** Threads on this machine; one a core by default. */
  readonly workers?: number;
  /** A Redis URL: the runs then go to `edrl worker` processes instead. */
  readonly queue?: string;
  readonly notify?: Notify;
}

function inThisThread({ corpus, code }: Plan): Executor {
  return {
    slots: 1,
    run: (job, hooks) =>
      runJob(job, corpus, hooks, code).catch((error) => {
        hooks.signal?.throwIfAborted();
        throw new RunFailure(messageOf(error));
      }),
    async close() {},
  };
}

/** The name of a game, designer or model that exists only as an object in this thread, if there is one. */
function objectOnly({ code }: Plan): string | undefined {
  const builtIn: object[] = [
    ...GAMES,
    ...DESIGNERS,
    ...GAMES.flatMap((game) => game.designers ?? []),
    ...MODELS,
  ];
  return [...code.games, ...code.designers, ...code.models].find((part) => !builtIn.includes(part))?.name;
}

export async function openExecutor(
  plan: Plan,
  { workers, queue, notify = () => {} }: ExecutorRequest,
): Promise<Executor> {
  const wanted = parseOption('The number of workers', z.int().min(1).max(256).optional(), workers);
  const local = objectOnly(plan);
  if (queue !== undefined) {
    if (local)
      throw new InputError(
        `${local} was given as an object, which cannot be sent to a queue. Leave out the queue.`,
      );
    return (await import('../queue/executor.ts')).queueExecutor(queue, { corpus: plan.corpus, notify });
  }
  const slots = Math.min(wanted ?? availableParallelism(), plan.jobs.length);
  if (local && slots > 1)
    notify(`${local} was given as an object, which threads cannot share, so the runs take turns on one.`);
  if (local || slots === 1) return inThisThread(plan);
  const pool = (await import('./threads.ts')).threadPool(slots);
  return { slots, run: (job, hooks) => pool.run(job, plan.corpus, hooks), close: pool.close };
}
