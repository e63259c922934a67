import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { InputError, messageOf } from '../../core/errors.ts';
import type { Notify } from '../../core/notices.ts';
import { parseOption } from '../../core/options.ts';
import { BUILT_IN } from '../lookup.ts';
import { originOf, type Parts } from '../plugins.ts';
import { type Executor, RunFailure, runJob } from './job.ts';
import type { Plan } from './plan.ts';

export interface ExecutorRequest {
  /** Threads on this machine; one a core by default. */
  readonly workers?: number;
  /** A Redis URL: the runs then go to `edrl worker` processes instead. */
  readonly queue?: string;
  readonly notify?: Notify;
}

function inThisThread({ data, code }: Plan, slots: number): Executor {
  return {
    slots,
    run: (job, hooks) =>
      runJob(job, data, hooks, code).catch((error) => {
        hooks.signal?.throwIfAborted();
        throw new RunFailure(messageOf(error));
      }),
    async close() {},
  };
}

/** Runs that wait for engines overlap, so that all engines have work. */
const RUNS_AT_ONCE_ON_ENGINES = 8;

/** The name of a part that exists only as an object in this thread, if there is one. */
function objectOnly({ code, game }: Plan): string | undefined {
  const known: object[] = [...Object.values(BUILT_IN).flat(), ...(game.designers ?? [])];
  return partsOf(code).find((part) => !known.includes(part) && !originOf(part))?.name;
}

const partsOf = ({ games, designers, models }: Parts): { readonly name: string }[] => [
  ...games,
  ...designers,
  ...models,
];

export async function openExecutor(
  plan: Plan,
  { workers, queue, notify = () => {} }: ExecutorRequest,
): Promise<Executor> {
  const { code, data } = plan;
  const wanted = parseOption('The number of workers', z.int().min(1).max(256).optional(), workers);
  const local = objectOnly(plan);
  if (queue !== undefined) {
    if (code.evaluator)
      throw new InputError(
        'Engines connect to this process, so their runs cannot go to a queue. Leave out --queue.',
      );
    if (local)
      throw new InputError(
        `${local} was given as an object, which cannot be sent to a queue. Name its module instead.`,
      );
    if (wanted !== undefined)
      notify('--workers does nothing on a queue. Give it to each edrl worker instead.');
    return (await import('../queue/executor.ts')).queueExecutor(queue, { data, notify });
  }
  if (code.evaluator) return inThisThread(plan, wanted ?? RUNS_AT_ONCE_ON_ENGINES);
  const slots = Math.min(wanted ?? availableParallelism(), plan.jobs.length);
  if (local && slots > 1)
    notify(
      `${local} was given as an object, which threads cannot share, so the runs take turns. Name its module instead.`,
    );
  if (local || slots === 1) return inThisThread(plan, 1);
  const modules = new Set([
    ...partsOf(code).flatMap((part) => originOf(part)?.file ?? []),
    ...(code.load ?? []),
  ]);
  const pool = (await import('./threads.ts')).threadPool(slots, [...modules]);
  return { slots, run: (job, hooks) => pool.run(job, data, hooks), close: pool.close };
}
