import { grouped } from '../../core/grouped.ts';
import type { ComparedDesigner, Comparison, FinishedRun } from './comparison.ts';

export const METRICS = ['reward', 'accuracy'] as const;
export type Metric = (typeof METRICS)[number];

export interface Entry {
  readonly designer: ComparedDesigner;
  readonly runs: readonly FinishedRun[];
}

/** One target for one cluster, with each designer's finished runs. */
export interface Task {
  readonly target: string;
  readonly cluster: string;
  /** Every designer, in order. */
  readonly entries: readonly Entry[];
  /** Those that are not yardsticks. */
  readonly rivals: readonly Entry[];
}

export function tasksOf({ settings, runs }: Comparison): Task[] {
  const byCell = grouped(runs, ({ key }) => JSON.stringify([key.designer, key.target, key.cluster]));
  return settings.targets.flatMap(({ name: target }) =>
    settings.clusters.map(({ cluster }) => {
      const entries = settings.designers.map((designer) => ({
        designer,
        runs: byCell.get(JSON.stringify([designer.label, target, cluster])) ?? [],
      }));
      return { target, cluster, entries, rivals: entries.filter(({ designer }) => !designer.yardstick) };
    }),
  );
}

export function scoresOf(runs: readonly FinishedRun[], metric: Metric): number[] {
  return runs.flatMap(({ record }) => record[metric] ?? []);
}

export function unoptimisedScoresOf(runs: readonly FinishedRun[], metric: Metric): number[] {
  return runs.flatMap(({ record }) => record.unoptimised?.[metric] ?? []);
}

export function countOutOfReach(runs: readonly FinishedRun[]): number {
  return runs.filter(({ record }) => record.reach?.steerable === false).length;
}

/** The run with the highest reward, and the first of those that tie. */
export function bestRun(runs: readonly FinishedRun[]): FinishedRun | undefined {
  return runs.reduce((best, run) => (run.record.reward > best.record.reward ? run : best), runs[0]);
}

/** A value for reward and one for accuracy. */
export function byMetric<T>(make: (metric: Metric) => T): Record<Metric, T> {
  return { reward: make('reward'), accuracy: make('accuracy') };
}
