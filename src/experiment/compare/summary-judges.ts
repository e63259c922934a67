import { type Estimate, meanInterval, meanOrNull } from '../statistics/interval.ts';
import type { FinishedRun, RunRecord } from './comparison.ts';
import { byMetric, type Metric, type Task } from './summary-grid.ts';

export type Estimates = Readonly<Record<Metric, Estimate>>;

/** What one kind of model, fitted to held-out players, says of the winners. */
export interface JudgeSummary extends Estimates {
  readonly name: string;
  /** Its score for random designs that no search chose. */
  readonly unoptimised: Estimates;
  /** Its score for the winner less that for the random designs, paired within each run. */
  readonly gain: Estimates;
}

/** Reads one figure from a run, if the run has it. */
type Figure = (record: RunRecord) => number | null | undefined;
/** Turns a figure of many runs into one estimate. */
type Estimator = (figure: Figure) => Estimate;

export function overRuns(runs: readonly FinishedRun[]): Estimator {
  return (figure) => meanInterval(runs.flatMap(({ record }) => figure(record) ?? []));
}

function bySeed(runs: readonly FinishedRun[], figure: Figure): Map<number, number> {
  return new Map(
    runs.flatMap(({ key, record }) => {
      const value = figure(record);
      return typeof value === 'number' ? [[key.seed, value] as const] : [];
    }),
  );
}

/**
 * All cells of a seed share its split of the players, so they count as one observation: their mean.
 * A split counts only if it is whole for every rival, so that a missing run cannot change the mix of tasks.
 */
export function overSplits(tasks: readonly Task[], seeds: readonly number[], rival: number): Estimator {
  return (figure) => {
    const scored = tasks
      .map(({ rivals }) => rivals.map(({ runs }) => bySeed(runs, figure)))
      .filter((cells) => cells.every(({ size }) => size > 0));
    const whole = seeds.filter((seed) => scored.every((cells) => cells.every((cell) => cell.has(seed))));
    return meanInterval(
      whole.flatMap((seed) => meanOrNull(scored.flatMap((cells) => cells[rival].get(seed) ?? [])) ?? []),
    );
  };
}

export function summariseJudges(names: readonly string[], estimate: Estimator): JudgeSummary[] {
  return names.map((name, index) => {
    const winner =
      (metric: Metric): Figure =>
      (record) =>
        record.judges[index]?.[metric];
    const random =
      (metric: Metric): Figure =>
      (record) =>
        record.judges[index]?.unoptimised?.[metric];
    const gain =
      (metric: Metric): Figure =>
      (record) => {
        const [after, before] = [winner(metric)(record), random(metric)(record)];
        return typeof after === 'number' && typeof before === 'number' ? after - before : null;
      };
    return {
      name,
      ...byMetric((metric) => estimate(winner(metric))),
      unoptimised: byMetric((metric) => estimate(random(metric))),
      gain: byMetric((metric) => estimate(gain(metric))),
    };
  });
}
