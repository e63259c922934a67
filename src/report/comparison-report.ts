import type { Picture } from '../core/game.ts';
import { counted } from '../core/words.ts';
import type {
  Comparison,
  ComparisonSettings,
  FailedRun,
  FinishedRun,
} from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import { tasksOf } from '../experiment/compare/summary-grid.ts';
import { acrossSection } from './comparison-across.ts';
import { rangeSection } from './comparison-range.ts';
import { designSection, learningSection, scenesOf, traceSection } from './comparison-scenes.ts';
import { cellSheets, pairSheet } from './comparison-sheets.ts';
import { judgedCellSheets, judgedDesignerSheets, supportSheets } from './comparison-trust-sheets.ts';
import { capitalise } from './format.ts';
import type { Html } from './html.ts';
import { modelSection, predictionCaveat } from './model-section.ts';
import { columns, listCallout, page, section } from './page.ts';
import { plain, type Sheet, sheetHtml } from './sheet.ts';
import { factGroup } from './table.ts';

const MOST_FAILURES = 50;

const sheetSection = (sheet: Sheet): Html => section(sheet.title, sheetHtml(sheet));

function failureSheet(failures: readonly FailedRun[]): Sheet {
  const shown = failures.slice(0, MOST_FAILURES);
  const rest = shown.length < failures.length ? ` The first ${shown.length} are listed.` : '';
  return {
    title: 'Failed runs',
    caption: `No figure counts the ${counted(failures.length, 'failed run')}.${rest}`,
    labels: 5,
    columns: ['Designer', 'Target', 'Cluster', 'Seed', 'Cause'],
    rows: shown.map(({ key, message }) =>
      [key.designer, key.target, key.cluster, String(key.seed), message].map(plain),
    ),
  };
}

function modelSections({ clusters, judges }: ComparisonSettings): Html {
  const split = judges.length > 0 ? ', in the first split' : '';
  if (clusters.length === 1) return modelSection(clusters[0].model, `Model and data${split}`);
  return columns(
    clusters.map(({ cluster, model }) => modelSection(model, `Model for cluster ${cluster}${split}`)),
  );
}

function settingsSection(settings: ComparisonSettings): Html {
  const { game, gameOptions, designers, targets, seeds, budget, plays, playSeed, supportPenalty, judges } =
    settings;
  return section(
    'Settings',
    columns([
      factGroup('Game', [['name', game], ...Object.entries(gameOptions)]),
      factGroup(
        'Runs',
        Object.entries({
          budget,
          seeds,
          plays,
          playSeed,
          supportPenalty,
          ...(judges.length > 0 && { judges }),
        }),
      ),
      factGroup(
        'Targets',
        targets.map(({ name, kind, values }) => [`${name} (${kind})`, values]),
      ),
      designers.map(({ label, name, options, yardstick }) =>
        factGroup(`${yardstick ? 'Yardstick' : 'Designer'} ${label}`, [
          ['name', name],
          ...Object.entries(options),
        ]),
      ),
    ]),
  );
}

/** One page about a comparison, which needs no other file. `draw` is asked only for the designs shown. */
export function comparisonReport(
  comparison: Comparison,
  summary: ComparisonSummary,
  draw: (run: FinishedRun) => Picture | undefined,
): string {
  const { settings, failures, notices } = comparison;
  const { game, feeling, designers, targets, clusters, seeds, budget, judges } = settings;
  const tasks = tasksOf(comparison);
  const scenes = scenesOf(tasks, summary);
  const searched = scenes.length > 0 && summary.designers.length > 0;
  const model = clusters[0].model && { ...clusters[0].model, ...(clusters.length > 1 && { cluster: 'all' }) };
  const grid = [
    counted(designers.length, 'designer'),
    counted(targets.length, `${feeling} target`),
    counted(clusters.length, 'cluster'),
    counted(seeds.length, 'run'),
  ];
  return page(
    `${capitalise(game)} designers compared`,
    `${grid.join(' × ')}, at ${counted(budget, 'evaluation')} a run.`,
    [
      predictionCaveat({ game, model, judges }),
      listCallout('Notices', [...summary.notes, ...notices]),
      judgedDesignerSheets(comparison, summary).map(sheetSection),
      judgedCellSheets(comparison, summary).map(sheetSection),
      acrossSection(summary, judges.length > 0),
      summary.pairs.length > 0 && sheetSection(pairSheet(summary)),
      cellSheets(comparison, summary).map(sheetSection),
      supportSheets(comparison, summary).map(sheetSection),
      failures.length > 0 && sheetSection(failureSheet(failures)),
      searched && learningSection(scenes, settings),
      designSection(scenes, draw),
      searched && [traceSection(scenes, settings), rangeSection(tasks, summary)],
      modelSections(settings),
      settingsSection(settings),
    ],
  );
}
