import type { PlotOptions } from '@observablehq/plot';
import type { Picture } from '../core/game.ts';
import type { ComparisonSettings, FinishedRun } from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import type { CellSummary } from '../experiment/compare/summary-cells.ts';
import { bestRun, type Task } from '../experiment/compare/summary-grid.ts';
import {
  BEST_KEY,
  type ChartKey,
  chart,
  designerColour,
  drawing,
  keyRow,
  TARGET_KEY,
  UNOPTIMISED_KEY,
} from './chart.ts';
import { learningPanel, tracePanel } from './comparison-panels.ts';
import { formatReward, formatShare } from './format.ts';
import type { Html } from './html.ts';
import { figure, panels, pictureFigure, section } from './page.ts';

/** These two keep the page to about 3 MB. The tables always hold every cell. */
const MOST_PANELS = 36;
const PICTURE_CHARACTERS = 2_000_000;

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
  const keys = [UNOPTIMISED_KEY, ...(best ? [BEST_KEY] : [])];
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
      [TARGET_KEY],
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
