import { type Comparison, plannedRuns } from './comparison.ts';
import { countOutOfReach, scoresOf, type Task } from './summary-grid.ts';

/** Below this, the bootstrap has too few values to resample. */
const FEW_RUNS = 5;

const MOST_NAMED = 6;

function reachNote(tasks: readonly Task[]): string | false {
  const stuck = tasks.flatMap(({ target, cluster, entries }) => {
    const runs = entries.flatMap((entry) => entry.runs);
    const count = countOutOfReach(runs);
    const name = cluster === 'all' ? target : `${target} for cluster ${cluster}`;
    return count > 0 ? `${name} (${count} of ${runs.length} runs)` : [];
  });
  const rest = stuck.length > MOST_NAMED ? ` and ${stuck.length - MOST_NAMED} more` : '';
  return (
    stuck.length > 0 &&
    `Out of reach: ${stuck.slice(0, MOST_NAMED).join(', ')}${rest}. In these runs the target could not be steered to for these players, at this budget. They still count in every figure.`
  );
}

/** What a reader must know before trusting the figures. */
export function notesOn({ settings, runs, failures }: Comparison, tasks: readonly Task[]): string[] {
  const seeds = settings.seeds.length;
  const planned = plannedRuns(settings);
  const cells = tasks.flatMap(({ rivals }) => rivals);
  const counts = tasks.map(({ rivals }) => rivals.map((entry) => entry.runs.length));
  const single = cells.filter((cell) => cell.runs.length === 1).length;
  const leftOut = counts.filter((each) => each.includes(0)).length;
  const uneven = counts.some((each) => !each.includes(0) && new Set(each).size > 1);
  const few = cells.some((cell) => cell.runs.length > 1 && cell.runs.length < FEW_RUNS);
  const uncounted = cells.some((cell) => scoresOf(cell.runs, 'accuracy').length < cell.runs.length);
  const unfinished = planned - runs.length - failures.length;
  const heldOut = settings.judges.length > 0;
  return [
    reachNote(tasks),
    seeds === 1 && 'One run gives no interval. Ask for more runs to tell designers apart.',
    seeds > 1 && single > 0 && `One run gives no interval: ${single} of ${cells.length} cells have only one.`,
    few && `With fewer than ${FEW_RUNS} runs a cell, intervals across cells may be too narrow.`,
    runs.length < planned &&
      `Missing runs: ${planned - runs.length} of ${planned} (${failures.length} failed, ${unfinished} unfinished). The figures count finished runs only, which flatters a designer whose hard runs failed.`,
    leftOut > 0 &&
      `Figures across cells leave out ${leftOut} of ${tasks.length} pairs of target and cluster, where a designer has no finished run.`,
    uneven &&
      'Where designers finished different numbers of runs, figures across cells use the same number from each: the first ones.',
    heldOut &&
      seeds > 1 &&
      'Each seed is one split of the same players, so held-out intervals describe other splits and seeds, not new populations.',
    heldOut &&
      runs.length < planned &&
      'Held-out figures across cells count only the splits that every designer finished in all of those cells.',
    uncounted && 'Accuracy leaves out runs whose target has nothing to count.',
  ].filter((note) => note !== false);
}
