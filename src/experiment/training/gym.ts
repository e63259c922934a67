import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { parseOption } from '../../core/options.ts';
import type { Problem, ProblemRequest } from '../problem.ts';
import { demonstrate } from './demonstrations.ts';
import { joinPractice, type Practice, type PracticeTask, practise } from './practice.ts';

export const EXERCISES = { practise, demonstrate };
export type Exercise = keyof typeof EXERCISES;

/** Where a policy's rollouts are made: in this thread, or shared among several. */
export interface Gym {
  run(exercise: Exercise, task: PracticeTask): Promise<Practice>;
  close(): Promise<void>;
}

/** Each thread sets the problem up for itself, which needs a request of names and data alone. */
function canCrossThreads(request: ProblemRequest): boolean {
  try {
    structuredClone(request);
    return true;
  } catch {
    return false;
  }
}

export async function openGym(
  problem: Problem,
  request: ProblemRequest,
  workers: number | undefined,
): Promise<Gym> {
  const threads = parseOption(
    'The number of workers',
    z.int().min(1).max(256).default(availableParallelism()),
    workers,
  );
  if (threads === 1 || !canCrossThreads(request)) {
    return { run: (exercise, task) => EXERCISES[exercise](problem, task), async close() {} };
  }
  const { default: Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: new URL('./gym-thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    workerData: request,
  });
  return {
    async run(exercise, task) {
      const size = Math.ceil(task.targets.length / threads);
      const shares = Array.from({ length: Math.ceil(task.targets.length / size) }, (_, share) =>
        task.targets.slice(share * size, (share + 1) * size),
      );
      return joinPractice(
        await Promise.all(shares.map((targets) => pool.run({ exercise, task: { ...task, targets } }))),
      );
    },
    close: () => pool.destroy(),
  };
}
