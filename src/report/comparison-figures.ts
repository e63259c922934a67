import type { PlotOptions } from '@observablehq/plot';
import type { Picture } from '../core/game.ts';
import type { ComparisonSettings, FinishedRun } from '../experiment/compare/comparison.ts';
import type { CellSummary, ComparisonSummary } from '../experiment/compare/summary.ts';
import { bestRun, type Task } from '../experiment/compare/summary-grid.ts';
import { meanOrNull } from '../experiment/statistics/interval.ts';
import { type ChartKey, COLOURS, chart, drawing, keyRow } from './chart.ts';
import { designerColour, learningPanel, rangePanel, tracePanel } from './comparison-charts.ts';
import { formatReward, formatShare, inWords } from './format.ts';
import type { Html } from './html.ts';
import { figure, panels, pictureFigure, section } from './page.ts';
import { type Sheet, sheetHtml } from './sheet.ts';

/** These two keep the page to about 3 MB. The tables always hold every cell. */
const MOST_PANELS = 36;
const PICTURE_CHARACTERS = 2_000_000;

export const UNOPTIMISED_KEY: ChartKey = {
  name: 'Unoptimised average',
  colour: COLOURS.reference,
  dashed: true,
};

/** A target and cluster with at least one finished run. */
export interface Scene {
  readonly title: string;
  readonly task: Task;
  readonly cell: CellSummary;
  readonly best: FinishedRun;
}

export function scenesOf(tasks: readonly Task[], { cells }: ComparisonSummary): Scene[] {
  const clustered = tasks.some(({ cluster }) => cluster !== 'all');
  return tasks.flatMap((task, index) => {
    const entries = task.rivals.length > 0 ? task.rivals : task.entries;
    const best = bestRun(entries.flatMap(({ runs }) => runs));
    const title = clustered ? `${task.target}, cluster ${task.cluster}` : task.target;
    return best ? { title, task, cell: cells[index], best } : [];
  });
}

function leftOut(shown: number, scenes: readonly Scene[]): string {
  return shown < scenes.length
    ? ` To keep this page small, only ${shown} of ${scenes.length} are drawn.`
    : '';
}

function sceneFigure(
  scenes: readonly Scene[],
  keys: readonly ChartKey[],
  draw: (scene: Scene) => PlotOptions,
  caption: string,
): Html {
  const designers = scenes[0].task.rivals.map(({ designer }, rival) => ({
    name: designer.label,
    colour: designerColour(rival),
  }));
  if (scenes.length === 1)
    return figure(
      chart([...designers, ...keys], () => draw(scenes[0])),
      caption,
    );
  const drawn = scenes
    .slice(0, MOST_PANELS)
    .map((scene) => ({ title: scene.title, body: drawing(draw(scene)) }));
  return figure([keyRow([...designers, ...keys]), panels(drawn)], caption + leftOut(drawn.length, scenes));
}

export function learningSection(scenes: readonly Scene[], { budget, seeds }: ComparisonSettings): Html {
  const best = scenes.some(({ cell }) => cell.bestPossible !== null);
  const keys = [UNOPTIMISED_KEY, ...(best ? [{ name: 'Best possible', colour: COLOURS.best }] : [])];
  const method = seeds.length > 1 ? ': the mean over runs, with its 95% t interval' : '';
  return section(
    'Learning curves',
    sceneFigure(
      scenes,
      keys,
      ({ task, cell }) => learningPanel(task, cell, budget),
      `The best reward so far${method}. Evaluations are on a log scale, and a curve starts once all its runs have a complete design.`,
    ),
  );
}

export function traceSection(scenes: readonly Scene[], settings: ComparisonSettings): Html {
  return section(
    'Traces against targets',
    sceneFigure(
      scenes,
      [{ name: 'Target', colour: COLOURS.wish, dashed: true }],
      ({ task, best }) => tracePanel(task, best, settings),
      'The best run of each designer. The target is drawn as it was stretched over the best of these.',
    ),
  );
}

export function designSection(
  scenes: readonly Scene[],
  draw: (run: FinishedRun) => Picture | undefined,
): Html | false {
  const drawn: { title: string; body: Html }[] = [];
  let characters = 0;
  let legend = '';
  for (const { title, best } of scenes.slice(0, MOST_PANELS)) {
    const picture = draw(best);
    if (!picture) continue;
    characters += picture.svg.length;
    if (characters > PICTURE_CHARACTERS && drawn.length > 0) break;
    const { key, record } = best;
    const caption = `By ${key.designer}, seed ${key.seed}: reward ${formatReward(record.reward)}, accuracy ${formatShare(record.accuracy)}.`;
    drawn.push({ title, body: pictureFigure({ ...picture, caption }) });
    legend = picture.caption;
  }
  const caption = `The highest reward for each target and cluster. ${legend}${leftOut(drawn.length, scenes)}`;
  return drawn.length > 0 && section('Best designs', figure(panels(drawn, 'large'), caption));
}

function measureSheet(tasks: readonly Task[], { measures, designers }: ComparisonSummary): Sheet {
  const row = (target: string): string[][] =>
    designers.map(({ designer }, rival) => {
      const runs = tasks.flatMap((task) => (task.target === target ? task.rivals[rival].runs : []));
      const means = measures.map(({ name }) => meanOrNull(runs.map(({ record }) => record.measures[name])));
      return [target, designer, ...means.map((mean) => mean?.toFixed(1) ?? 'n/a')];
    });
  return {
    title: 'Measures',
    caption: 'Mean measures of the best designs, over all clusters.',
    labels: 2,
    columns: ['Target', 'Designer', ...measures.map(({ name }) => inWords(name))],
    rows: [...new Set(tasks.map(({ target }) => target))]
      .flatMap(row)
      .map((texts) => texts.map((text) => ({ text }))),
  };
}

export function rangeSection(tasks: readonly Task[], summary: ComparisonSummary): Html | false {
  const { measures, designers } = summary;
  if (measures.length === 0) return false;
  const planes = [measures.slice(0, 2), measures.slice(2)].filter((plane) => plane.length > 0);
  const rows = planes.map((plane) =>
    panels(
      designers.map(({ designer, diversity }, rival) => ({
        title: diversity === null ? designer : `${designer}: diversity ${diversity.toFixed(3)}`,
        body: rangePanel(
          tasks.flatMap((task) => task.rivals[rival].runs),
          plane,
          rival,
        ),
      })),
    ),
  );
  return section('Expressive range', [
    figure(
      rows,
      'The best design of every run; a larger dot holds more of them. Diversity is how far apart two runs of one cell lie on these measures, on average, as a share of the range drawn: 0 when all seeds agree.',
    ),
    sheetHtml(measureSheet(tasks, summary)),
  ]);
}
