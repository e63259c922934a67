import { describeModel } from '../core/affect-model.ts';
import type { Comparison, RunRecord } from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import { METRICS } from '../experiment/compare/summary-grid.ts';
import type { Estimates } from '../experiment/compare/summary-judges.ts';
import { toCsv } from '../io/csv.ts';
import { cellSheets, designerSheet, pairSheet } from './comparison-sheets.ts';
import { judgedCellSheets, judgedDesignerSheets, supportSheets } from './comparison-trust-sheets.ts';
import { escapeLatex, escapeMarkdown, type Sheet, sheetLatex, sheetMarkdown, sheetText } from './sheet.ts';

const KEYS = ['designer', 'target', 'cluster'] as const;
const PARTS = ['mean', 'low', 'high'] as const;

const estimateColumns = (prefix: string): string[] =>
  METRICS.flatMap((metric) => PARTS.map((part) => `${prefix}_${metric}_${part}`));
const estimateValues = (estimates: Estimates): (number | null)[] =>
  METRICS.flatMap((metric) => PARTS.map((part) => estimates[metric][part]));

function cellsCsv({ settings: { judges } }: Comparison, { cells }: ComparisonSummary): string {
  const heldOut = judges.length > 0;
  const judged = judges.flatMap((name) =>
    ['', '_unoptimised', '_gain'].map((part) => `judge_${name}${part}`),
  );
  const perMetric = METRICS.flatMap((metric) =>
    [...PARTS, 'unoptimised', 'beats'].map((part) => `${metric}_${part}`),
  );
  return toCsv(
    [
      ...KEYS,
      'runs',
      ...perMetric,
      'best_possible',
      'gap',
      'unsupported',
      'out_of_reach',
      ...(heldOut ? ['fresh', ...judged].flatMap(estimateColumns) : []),
    ],
    cells.map((cell) => [
      ...KEYS.map((key) => cell[key]),
      cell.runs.length,
      ...METRICS.flatMap((metric) => [
        ...PARTS.map((part) => cell[metric][part]),
        cell.unoptimised[metric],
        cell.beats[metric].join(', '),
      ]),
      cell.bestPossible,
      cell.gap,
      cell.unsupported,
      cell.outOfReach,
      ...(heldOut ? estimateValues(cell.fresh) : []),
      ...cell.judges.flatMap((judge) => [judge, judge.unoptimised, judge.gain].flatMap(estimateValues)),
    ]),
  );
}

/** Without timings, so that the same seeds give the same file. */
function runsCsv({ settings: { judges }, runs }: Comparison): string {
  const heldOut = judges.length > 0;
  const scored = heldOut
    ? ['fresh', ...judges.flatMap((name) => [`judge_${name}`, `judge_${name}_unoptimised`])]
    : [];
  const scoresOf = (record: RunRecord): (number | null)[] =>
    [record.fresh, ...record.judges.flatMap((judge) => [judge, judge.unoptimised])].flatMap((scores) =>
      METRICS.map((metric) => scores?.[metric] ?? null),
    );
  const figures = [...METRICS, 'evaluations', 'infeasible'] as const;
  const measures = [...new Set(runs.flatMap(({ record }) => Object.keys(record.measures)))];
  return toCsv(
    [
      ...KEYS,
      'seed',
      ...figures,
      ...measures.map((name) => `measure_${name}`),
      'unsupported',
      'out_of_reach',
      ...scored.flatMap((prefix) => METRICS.map((metric) => `${prefix}_${metric}`)),
    ],
    runs.map(({ key, record }) => [
      ...KEYS.map((name) => key[name]),
      key.seed,
      ...figures.map((name) => record[name]),
      ...measures.map((name) => record.measures[name]),
      record.support?.unsupported ?? null,
      record.reach ? Number(!record.reach.steerable) : null,
      ...(heldOut ? scoresOf(record) : []),
    ]),
  );
}

function sheetsOf(comparison: Comparison, summary: ComparisonSummary): Sheet[] {
  return [
    ...cellSheets(comparison, summary),
    ...(summary.designers.length > 0 ? [designerSheet(summary)] : []),
    ...(summary.pairs.length > 0 ? [pairSheet(summary)] : []),
    ...supportSheets(comparison, summary),
    ...judgedCellSheets(comparison, summary),
    ...judgedDesignerSheets(comparison, summary),
  ];
}

/** A table travels without its report, so it says where its scores come from. */
function sourceNotes({ settings }: Comparison): string[] {
  const models = settings.clusters.flatMap(({ model }) => model ?? []);
  if (models.length === 0) return ['Scores come from the game’s own rule, not from people.'];
  const described = models.map(describeModel).join('; ');
  return [
    settings.judges.length > 0
      ? `All scores are models’ predictions, not tests on people. Judges (${settings.judges.join(', ')}) are fitted to the held-out half of the players. Other scores come from the model that was optimised against: ${described}.`
      : `Scores are predictions of the model that was optimised against, not tests on people: ${described}.`,
    ...new Set(models.flatMap(({ credit }) => credit ?? [])),
  ];
}

/** The files for spreadsheets and papers. */
export function comparisonTables(
  comparison: Comparison,
  summary: ComparisonSummary,
): { name: string; text: string }[] {
  const sheets = sheetsOf(comparison, summary);
  const notes = [...summary.notes, ...sourceNotes(comparison)];
  const markdown = [...sheets.map(sheetMarkdown), '## Notes', ...notes.map(escapeMarkdown)];
  const latex = ['% Needs \\usepackage{booktabs}.', ...sheets.map(sheetLatex), ...notes.map(escapeLatex)];
  return [
    { name: 'cells.csv', text: cellsCsv(comparison, summary) },
    { name: 'runs.csv', text: runsCsv(comparison) },
    { name: 'table.md', text: `${markdown.join('\n\n')}\n` },
    { name: 'table.tex', text: `${latex.join('\n\n')}\n` },
  ];
}

/** The tables and notes for a terminal, without a last line break. */
export function summaryText(comparison: Comparison, summary: ComparisonSummary): string {
  const notes = summary.notes.length > 0 ? [summary.notes.join('\n')] : [];
  return [...sheetsOf(comparison, summary).map(sheetText), ...notes].join('\n\n');
}
