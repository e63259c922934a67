import type { Comparison } from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import type { CellSummary } from '../experiment/compare/summary-cells.ts';
import { METRICS, type Metric } from '../experiment/compare/summary-grid.ts';
import type { JudgeSummary } from '../experiment/compare/summary-judges.ts';
import { type Estimate, ROUNDING } from '../experiment/statistics/interval.ts';
import { FORMATS, withBounds, withMargin } from './estimate-text.ts';
import { formatShare } from './format.ts';
import type { Sheet, SheetCell } from './sheet.ts';
import { plain } from './sheet.ts';

const UNITS: Record<Metric, string> = { reward: 'reward', accuracy: 'accuracy (%)' };
const JUDGE_COLUMNS = ['Judge’s score', 'Judge, unoptimised', 'Gain'];
const GAIN =
  'The gain is the judge’s score less its score for unoptimised designs; † marks one whose interval lies above 0.';

function judgeCells(judge: JudgeSummary, metric: Metric, writeGain: typeof withMargin): SheetCell[] {
  const text = (estimate: Estimate): string => withMargin(estimate, FORMATS[metric]);
  const gain = judge.gain[metric];
  const above = gain.low !== null && gain.low > ROUNDING;
  return [
    plain(text(judge[metric])),
    plain(text(judge.unoptimised[metric])),
    { text: writeGain(gain, FORMATS[metric]), best: above, apart: above },
  ];
}

/** The columns that name a cell. Clusters are named only where there is a choice. */
function cellLabels({ settings }: Comparison): { heads: string[]; of: (cell: CellSummary) => SheetCell[] } {
  const count = settings.clusters.every(({ cluster }) => cluster === 'all') ? 2 : 3;
  return {
    heads: ['Designer', 'Target', 'Cluster'].slice(0, count),
    of: ({ designer, target, cluster }) => [designer, target, cluster].slice(0, count).map(plain),
  };
}

/** Each designer's own score beside the judges', across cells. None without a holdout. */
export function judgedDesignerSheets({ settings }: Comparison, { designers }: ComparisonSummary): Sheet[] {
  if (settings.judges.length === 0 || designers.length === 0) return [];
  const method =
    settings.seeds.length > 1
      ? 'Mean over cells for each split of the players, then over splits, with a 95% t interval'
      : 'Mean over cells for one split of the players';
  return METRICS.map((metric) => ({
    title: `Held-out ${UNITS[metric]} across cells`,
    caption: `${method}. ${GAIN}`,
    labels: 2,
    columns: ['Designer', 'Judge', 'Own score', ...JUDGE_COLUMNS],
    rows: designers.flatMap(({ designer, own, judges }) =>
      judges.map((judge) => [
        ...[designer, judge.name, own ? withMargin(own[metric], FORMATS[metric]) : 'n/a'].map(plain),
        ...judgeCells(judge, metric, withBounds),
      ]),
    ),
  }));
}

/** The same for each cell, with the score on fresh seeds. */
export function judgedCellSheets(comparison: Comparison, { cells }: ComparisonSummary): Sheet[] {
  const { judges, seeds } = comparison.settings;
  if (judges.length === 0) return [];
  const { heads, of } = cellLabels(comparison);
  const method = seeds.length > 1 ? 'Mean ± 95% t interval over splits' : 'One split';
  return METRICS.map((metric) => ({
    title: `Held-out ${UNITS[metric]} for each cell`,
    caption: `${method} of the players. Fresh seeds are playthroughs that search never saw, scored by the designer’s model; the judges score these too. ${GAIN}`,
    labels: heads.length + 1,
    columns: [...heads, 'Judge', 'Own score', 'Fresh seeds', ...JUDGE_COLUMNS],
    rows: cells.flatMap((cell) =>
      cell.judges.map((judge) => [
        ...of(cell),
        plain(judge.name),
        ...[cell, cell.fresh].map((scores) => plain(withMargin(scores[metric], FORMATS[metric]))),
        ...judgeCells(judge, metric, withMargin),
      ]),
    ),
  }));
}

/** None where support was not measured and every target was within reach. */
export function supportSheets(comparison: Comparison, { cells }: ComparisonSummary): Sheet[] {
  if (cells.every(({ unsupported, outOfReach }) => unsupported === null && outOfReach === 0)) return [];
  const { heads, of } = cellLabels(comparison);
  return [
    {
      title: 'Support and reach',
      caption:
        'The mean share of a winner’s trace that lies beyond the play in the corpus, and the runs whose target could not be steered to.',
      labels: heads.length,
      columns: [...heads, 'Unsupported', 'Out of reach'],
      rows: cells.map((cell) => [
        ...of(cell),
        plain(formatShare(cell.unsupported)),
        plain(`${cell.outOfReach} of ${cell.runs.length}`),
      ]),
    },
  ];
}
