import type { Comparison } from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import type { CellSummary } from '../experiment/compare/summary-cells.ts';
import { METRICS, type Metric } from '../experiment/compare/summary-grid.ts';
import { type Estimate, liesAbove, NO_ESTIMATE, ROUNDING } from '../experiment/statistics/interval.ts';
import { FORMATS, show, withBounds, withMargin } from './estimate-text.ts';
import { formatReward, formatShare } from './format.ts';
import type { Sheet, SheetCell } from './sheet.ts';
import { plain } from './sheet.ts';

function markBest(estimates: readonly Estimate[], write: (estimate: Estimate) => string): SheetCell[] {
  const means = estimates.flatMap(({ mean }) => mean ?? []);
  const highest = Math.max(...means);
  return estimates.map((estimate, index) => {
    const best = means.length > 1 && estimate.mean !== null && highest - estimate.mean <= ROUNDING;
    const apart = best && estimates.every((other, at) => at === index || liesAbove(estimate, other));
    return { text: write(estimate), best, apart };
  });
}

/** For each target and cluster, the cells of all designers. */
function cellsByTask({ settings }: Comparison, { cells }: ComparisonSummary): CellSummary[][] {
  const count = settings.targets.length * settings.clusters.length;
  return Array.from({ length: count }, (_, task) =>
    settings.designers.map((_, index) => cells[index * count + task]),
  );
}

/** A row for each target and cluster, under `columns`. Clusters are named only where there is a choice. */
function taskSheet(
  comparison: Comparison,
  summary: ComparisonSummary,
  columns: readonly string[],
  row: (rivals: CellSummary[], any: CellSummary) => SheetCell[],
): Pick<Sheet, 'columns' | 'labels' | 'rows'> {
  const { clusters, designers } = comparison.settings;
  const labels = clusters.every(({ cluster }) => cluster === 'all') ? 1 : 2;
  return {
    labels,
    columns: [...['Target', 'Cluster'].slice(0, labels), ...columns],
    rows: cellsByTask(comparison, summary).map((cells) => [
      ...[cells[0].target, cells[0].cluster].slice(0, labels).map(plain),
      ...row(
        cells.filter((_, index) => !designers[index].yardstick),
        cells[0],
      ),
    ]),
  };
}

const namesOf = ({ designers }: ComparisonSummary): string[] => designers.map(({ designer }) => designer);
const knowsBest = ({ cells }: ComparisonSummary): boolean => cells.some((cell) => cell.bestPossible !== null);
const marksOf = ({ designers }: ComparisonSummary): string =>
  designers.length > 1 ? ' † marks a best whose interval lies above all the others.' : '';

function metricSheet(comparison: Comparison, summary: ComparisonSummary, metric: Metric): Sheet {
  const { seeds, budget } = comparison.settings;
  const format = FORMATS[metric];
  const best = metric === 'reward' && knowsBest(summary);
  const columns = ['Unoptimised', ...namesOf(summary), ...(best ? ['Best possible'] : [])];
  const method = seeds.length > 1 ? `Mean ± 95% t interval over ${seeds.length} runs` : 'One run';
  return {
    title: metric === 'reward' ? 'Reward (0 is perfect)' : 'Accuracy (%)',
    caption: `${method} of ${budget} evaluations.${seeds.length > 1 ? marksOf(summary) : ''}`,
    ...taskSheet(comparison, summary, columns, (rivals, { unoptimised, bestPossible }) => [
      plain(show(unoptimised[metric], format)),
      ...markBest(
        rivals.map((cell) => cell[metric]),
        (estimate) => withMargin(estimate, format),
      ),
      ...(best ? [plain(show(bestPossible, format))] : []),
    ]),
  };
}

function gapSheet(comparison: Comparison, summary: ComparisonSummary): Sheet {
  return {
    title: 'Gap from the best possible reward',
    caption: 'The best possible reward less the mean reward. At 0, every run found a best design.',
    ...taskSheet(comparison, summary, namesOf(summary), (rivals) =>
      rivals.map(({ gap }) => plain(show(gap, formatReward))),
    ),
  };
}

/** Each target and cluster against the designers. */
export function cellSheets(comparison: Comparison, summary: ComparisonSummary): Sheet[] {
  const sheets = METRICS.map((metric) => metricSheet(comparison, summary, metric));
  return knowsBest(summary) && summary.designers.length > 0
    ? [...sheets, gapSheet(comparison, summary)]
    : sheets;
}

export function designerSheet(summary: ComparisonSummary): Sheet {
  const { designers, unoptimised } = summary;
  const [rewards, accuracies] = METRICS.map((metric) =>
    markBest(
      designers.map((designer) => designer[metric]),
      (estimate) => withBounds(estimate, FORMATS[metric]),
    ),
  );
  const baseline = METRICS.map((metric) =>
    withBounds({ ...NO_ESTIMATE, mean: unoptimised[metric] }, FORMATS[metric]),
  );
  return {
    title: 'Across cells',
    caption: `Interquartile mean [95% stratified bootstrap interval].${marksOf(summary)}`,
    labels: 1,
    columns: ['Designer', 'Reward', 'Accuracy (%)', 'Diversity'],
    rows: [
      ['Unoptimised', ...baseline, ''].map(plain),
      ...designers.map(({ designer, diversity }, index) => [
        plain(designer),
        rewards[index],
        accuracies[index],
        plain(show(diversity, (value) => value.toFixed(3))),
      ]),
    ],
  };
}

export function pairSheet({ pairs }: ComparisonSummary): Sheet {
  return {
    title: 'Chance that one designer beats another',
    caption:
      'For one run of each on the same target and cluster [95% stratified bootstrap interval]. 50% is even.',
    labels: 2,
    columns: ['Designer', 'Against', 'In reward', 'In accuracy'],
    rows: pairs.map((pair) =>
      [pair.designer, pair.other, ...METRICS.map((metric) => withBounds(pair[metric], formatShare))].map(
        plain,
      ),
    ),
  };
}
