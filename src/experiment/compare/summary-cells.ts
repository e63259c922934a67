import { type Estimate, liesAbove, meanInterval, meanOrNull } from '../statistics/interval.ts';
import {
  bestRun,
  byMetric,
  countOutOfReach,
  type Metric,
  scoresOf,
  type Task,
  unoptimisedScoresOf,
} from './summary-grid.ts';
import { type Estimates, type JudgeSummary, overRuns, summariseJudges } from './summary-judges.ts';

/** One designer on one target and cluster. */
export interface CellSummary {
  readonly designer: string;
  readonly target: string;
  readonly cluster: string;
  readonly runs: readonly {
    readonly seed: number;
    readonly reward: number;
    readonly accuracy: number | null;
  }[];
  readonly reward: Estimate;
  readonly accuracy: Estimate;
  /** The mean score of random designs that no search chose, over all runs on this target and cluster. */
  readonly unoptimised: Readonly<Record<Metric, number | null>>;
  /** The highest reward that any design can have, where that is known. */
  readonly bestPossible: number | null;
  /** How far the mean reward lies below `bestPossible`. */
  readonly gap: number | null;
  /** The designers whose intervals lie wholly below this one's. */
  readonly beats: Readonly<Record<Metric, readonly string[]>>;
  /** None without a holdout. */
  readonly judges: readonly JudgeSummary[];
  /** The winners' scores on playthroughs that search never saw, by the designer's own model. */
  readonly fresh: Estimates;
  /** The mean share of a winner's trace that lies beyond people's play, where that is measured. */
  readonly unsupported: number | null;
  /** How many runs found that the target cannot be steered to. */
  readonly outOfReach: number;
}

function bestPossibleOf({ entries }: Task): number | null {
  const searched = bestRun(entries.flatMap(({ designer, runs }) => (designer.yardstick ? runs : [])));
  const reasoned = entries.flatMap(({ runs }) => runs).find(({ record }) => record.bestPossible);
  return searched?.record.reward ?? reasoned?.record.bestPossible?.reward ?? null;
}

/** A cell for each designer, in order. */
export function summariseTask(task: Task, judges: readonly string[]): CellSummary[] {
  const { target, cluster, entries } = task;
  const everyRun = entries.flatMap(({ runs }) => runs);
  const unoptimised = byMetric((metric) => meanOrNull(unoptimisedScoresOf(everyRun, metric)));
  const bestPossible = bestPossibleOf(task);
  const scored = entries.map((entry) => ({
    ...entry,
    ...byMetric((metric) => meanInterval(scoresOf(entry.runs, metric))),
  }));
  return scored.map((cell) => ({
    designer: cell.designer.label,
    target,
    cluster,
    runs: cell.runs.map(({ key, record }) => ({
      seed: key.seed,
      reward: record.reward,
      accuracy: record.accuracy,
    })),
    reward: cell.reward,
    accuracy: cell.accuracy,
    unoptimised,
    bestPossible,
    gap: bestPossible === null || cell.reward.mean === null ? null : bestPossible - cell.reward.mean,
    beats: byMetric((metric) =>
      scored.filter((other) => liesAbove(cell[metric], other[metric])).map(({ designer }) => designer.label),
    ),
    judges: summariseJudges(judges, overRuns(cell.runs)),
    fresh: byMetric((metric) => overRuns(cell.runs)(({ fresh }) => fresh?.[metric])),
    unsupported: meanOrNull(cell.runs.flatMap(({ record }) => record.support?.unsupported ?? [])),
    outOfReach: countOutOfReach(cell.runs),
  }));
}
