import type { Comparison } from './comparison.ts';
import { scoresOf, type Task } from './summary-grid.ts';

/** Below this, the bootstrap has too few values to resample. */
const FEW_RUNS = 5;

/** What a reader must know before trusting the figures. */
export function notesOn({ settings, runs, failures }: Comparison, tasks: readonly Task[]): string[] {
  const seeds = settings.seeds.length;
  const planned =
    tasks.length * settings.designers.reduce((sum, { yardstick }) => sum + (yardstick ? 1 : seeds), 0);
  const cells = tasks.flatMap(({ rivals }) => rivals);
  const counts = tasks.map(({ rivals }) => rivals.map((entry) => entry.runs.length));
  const single = cells.filter((cell) => cell.runs.length === 1).length;
  const leftOut = counts.filter((each) => each.includes(0)).length;
  const uneven = counts.some((each) => !each.includes(0) && new Set(each).size > 1);
  const few = cells.some((cell) => cell.runs.length > 1 && cell.runs.length < FEW_RUNS);
  const uncounted = cells.some((cell) => scoresOf(cell.runs, 'accuracy').length < cell.runs.length);
  const unfinished = planned - runs.length - failures.length;
  return [
    seeds === 1 && 'One run gives no interval. Ask for more runs to tell designers apart.',
    seeds > 1 && single > 0 && `One run gives no interval: ${single} of ${cells.length} cells have only one.`,
    few && `With fewer than ${FEW_RUNS} runs a cell, intervals across cells may be too narrow.`,
    runs.length < planned &&
      `Missing runs: ${planned - runs.length} of ${planned} (${failures.length} failed, ${unfinished} unfinished). The figures count finished runs only, which flatters a designer whose hard runs failed.`,
    leftOut > 0 &&
      `Figures across cells leave out ${leftOut} of ${tasks.length} pairs of target and cluster, where a designer has no finished run.`,
    uneven &&
      'Where designers finished different numbers of runs, figures across cells use the same number from each: the first ones.',
    uncounted && 'Accuracy leaves out runs whose target has nothing to count.',
  ].filter((note) => note !== false);
}
