import { workerData } from 'node:worker_threads';
import { type Problem, setUpProblem } from '../problem.ts';
import { EXERCISES, type Exercise } from './gym.ts';
import { PPO } from './options.ts';
import type { Practice, PracticeTask } from './practice.ts';

let problem: Promise<Problem> | undefined;

export default async function run({
  exercise,
  task,
}: {
  exercise: Exercise;
  task: PracticeTask;
}): Promise<Practice> {
  // Tinypool puts its own data first.
  problem ??= setUpProblem(workerData[1], { designer: PPO, seed: task.seed });
  return EXERCISES[exercise](await problem, task);
}
