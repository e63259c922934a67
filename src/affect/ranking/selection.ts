import { mean } from 'simple-statistics';
import { dot } from '../dot.ts';
import { distancesOf, type Kernel, type KernelName, kernelOf, project } from './kernel.ts';
import type { Pair, Split } from './pairs.ts';
import { ROUGH, solveRankSvm } from './rank-svm.ts';
import { heldOutRight } from './tuning.ts';
import type { Vector } from './utility.ts';

/** Subsets are compared at the middle of the tuning grid; the winner is tuned afterwards. */
const COST = 0.3;
const GAMMA = 2;
const SHORTLIST = 16;
const MOST_ADDED = 30;
/** Steps in a row without a gain that end forward selection. */
const PATIENCE = 3;
const KEPT_SHARE = 0.8;

interface Problem {
  readonly points: readonly Vector[];
  readonly pairs: readonly Pair[];
  readonly folds: readonly Split[];
  readonly kernel: KernelName;
}

interface Trial {
  readonly columns: number[];
  readonly right: number;
  /** Each item's weight in a fit to all pairs, which is large where the fit struggles. */
  readonly itemWeights: () => number[];
}

function tryColumns({ points, pairs, folds, kernel }: Problem, columns: number[]): Trial {
  const matrix = (): Kernel => kernelOf(distancesOf(project(points, columns)), kernel, GAMMA);
  return {
    columns,
    right: heldOutRight(matrix(), folds, COST),
    itemWeights: () => [...solveRankSvm(matrix(), pairs, COST, ROUGH).weights],
  };
}

function standardised(values: number[]): number[] {
  const centre = mean(values);
  const centred = values.map((value) => value - centre);
  const length = Math.sqrt(dot(centred, centred));
  return centred.map((value) => (length > 1e-9 ? value / length : 0));
}

/** Columns by how well they follow the items' weights, best first. An RBF kernel can also use a peak. */
function byRelevance({ points, kernel }: Problem, columns: number[], itemWeights: Vector): number[] {
  const rated = columns.map((column) => {
    const slope = standardised(points.map((point) => point[column]));
    const shapes = kernel === 'rbf' ? [slope, standardised(slope.map((value) => value ** 2))] : [slope];
    return { column, relevance: Math.max(...shapes.map((shape) => Math.abs(dot(shape, itemWeights)))) };
  });
  return rated.sort((a, b) => b.relevance - a.relevance).map(({ column }) => column);
}

function netWins({ points, pairs }: Problem): number[] {
  const wins = points.map(() => 0);
  for (const [preferred, other] of pairs) {
    wins[preferred]++;
    wins[other]--;
  }
  return wins;
}

/** Adds the feature that helps most, from a shortlist drawn afresh at each step. */
export function selectForward(problem: Problem): number[] {
  const all = [...problem.points[0].keys()];
  let current: Trial = { columns: [], right: -1, itemWeights: () => netWins(problem) };
  let best = current;
  while (current.columns.length < Math.min(all.length, MOST_ADDED, best.columns.length + PATIENCE)) {
    const { columns } = current;
    const unused = all.filter((column) => !columns.includes(column));
    current = byRelevance(problem, unused, current.itemWeights())
      .slice(0, SHORTLIST)
      .map((column) => tryColumns(problem, [...columns, column]))
      .reduce((leader, trial) => (trial.right > leader.right ? trial : leader));
    if (current.right > best.right) best = current;
  }
  return best.columns;
}

/** Drops the least relevant fifth again and again, and keeps the best subset met: the smaller of equals. */
export function selectBackward(problem: Problem): number[] {
  let current = tryColumns(problem, [...problem.points[0].keys()]);
  let best = current;
  while (current.columns.length > 1) {
    const ranked = byRelevance(problem, current.columns, current.itemWeights());
    current = tryColumns(problem, ranked.slice(0, Math.floor(ranked.length * KEPT_SHARE)));
    if (current.right >= best.right) best = current;
  }
  return best.columns;
}
