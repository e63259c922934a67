import { Random } from '../../core/random.ts';
import { bootstrap, type Strata } from '../statistics/bootstrap.ts';
import { interquartileMean } from '../statistics/interquartile-mean.ts';
import { type Estimate, meanOrNull } from '../statistics/interval.ts';
import { superiority } from '../statistics/superiority.ts';
import type { Comparison } from './comparison.ts';
import { type CellSummary, summariseTask } from './summary-cells.ts';
import { byMetric, type Metric, scoresOf, type Task, tasksOf, unoptimisedScoresOf } from './summary-grid.ts';
import { type Estimates, type JudgeSummary, overSplits, summariseJudges } from './summary-judges.ts';
import { type MeasureRange, meanDiversity, measureRanges } from './summary-measures.ts';
import { notesOn } from './summary-notes.ts';

/** One designer across cells. In `reward` and `accuracy`, `mean` is the interquartile mean, with a bootstrap interval. */
export interface DesignerSummary {
  readonly designer: string;
  readonly reward: Estimate;
  readonly accuracy: Estimate;
  /** From 0, when every seed gives a design with the same measures, to 1. */
  readonly diversity: number | null;
  /** Its own score, taken as the judges' are. Null without a holdout. */
  readonly own: Estimates | null;
  /** The mean over cells for each split of the players, with a t interval over splits. None without a holdout. */
  readonly judges: readonly JudgeSummary[];
}

/** The probability that a run of `designer` beats a run of `other` on the same target and cluster. */
export interface PairSummary {
  readonly designer: string;
  readonly other: string;
  readonly reward: Estimate;
  readonly accuracy: Estimate;
}

export interface ComparisonSummary {
  /** In the order of the grid: designers, then targets, then clusters. */
  readonly cells: readonly CellSummary[];
  /** Without yardsticks. */
  readonly designers: readonly DesignerSummary[];
  /** Each pair once, with the later designer first. */
  readonly pairs: readonly PairSummary[];
  /** The interquartile mean, over the same cells, of the average score of designs that no search chose. */
  readonly unoptimised: Readonly<Record<Metric, number | null>>;
  /** What `diversity` is measured on. */
  readonly measures: readonly MeasureRange[];
  readonly notes: readonly string[];
}

interface MatchedTask {
  /** For each rival. */
  readonly scores: readonly number[][];
  readonly unoptimised: readonly number[];
}

/** Every rival gets the same number of runs on a task, so that a missing run cannot change its mix of tasks. */
function matchTasks(tasks: readonly Task[], metric: Metric): MatchedTask[] {
  return tasks.flatMap(({ rivals }) => {
    const all = rivals.map(({ runs }) => scoresOf(runs, metric));
    const count = Math.min(...all.map((scores) => scores.length));
    if (all.length === 0 || count === 0) return [];
    const average = meanOrNull(rivals.flatMap(({ runs }) => unoptimisedScoresOf(runs, metric)));
    return {
      scores: all.map((scores) => scores.slice(0, count)),
      unoptimised: average === null ? [] : Array<number>(count).fill(average),
    };
  });
}

function unoptimisedAcross(tasks: readonly MatchedTask[]): number | null {
  const strata = tasks.map(({ unoptimised }) => unoptimised);
  return strata.length > 0 && strata.every((values) => values.length > 0) ? interquartileMean(strata) : null;
}

/** A comparison's statistics as JSON data. The same runs always give the same figures. */
export function summarise(comparison: Comparison): ComparisonSummary {
  const { designers, judges, seeds } = comparison.settings;
  const tasks = tasksOf(comparison);
  const cellsByTask = tasks.map((task) => summariseTask(task, judges));
  const measures = measureRanges(comparison);
  const matched = byMetric((metric) => matchTasks(tasks, metric));
  const strata = (rival: number, metric: Metric): Strata =>
    matched[metric].map(({ scores }) => scores[rival]);
  const rivals = designers.filter(({ yardstick }) => !yardstick).map(({ label }) => label);
  return {
    cells: designers.flatMap((_, index) => cellsByTask.map((cells) => cells[index])),
    designers: rivals.map((designer, index) => ({
      designer,
      ...byMetric((metric) =>
        bootstrap(strata(index, metric), interquartileMean, new Random('across cells')),
      ),
      diversity: meanDiversity(
        tasks.map((task) => task.rivals[index].runs),
        measures,
      ),
      own:
        judges.length > 0
          ? byMetric((metric) => overSplits(tasks, seeds, index)((record) => record[metric]))
          : null,
      judges: summariseJudges(judges, overSplits(tasks, seeds, index)),
    })),
    pairs: rivals.flatMap((designer, later) =>
      rivals.slice(0, later).map((other, earlier) => ({
        designer,
        other,
        ...byMetric((metric) =>
          superiority(strata(later, metric), strata(earlier, metric), new Random('pairs')),
        ),
      })),
    ),
    unoptimised: byMetric((metric) => unoptimisedAcross(matched[metric])),
    measures,
    notes: notesOn(comparison, tasks),
  };
}
