import { dot, type ScaleOptions } from '@observablehq/plot';
import type { FinishedRun } from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import type { Task } from '../experiment/compare/summary-grid.ts';
import type { MeasureRange } from '../experiment/compare/summary-measures.ts';
import { meanOrNull } from '../experiment/statistics/interval.ts';
import { designerColour, drawing } from './chart.ts';
import { inWords } from './format.ts';
import type { Html } from './html.ts';
import { figure, panels, section } from './page.ts';
import { plain, type Sheet, sheetHtml } from './sheet.ts';

function measureScale({ name, low, high }: MeasureRange): ScaleOptions {
  const whole = Number.isInteger(low) && Number.isInteger(high);
  const margin = whole ? 0.5 : (high - low) / 20;
  const ticks = whole ? Math.min(5, high - low + 1) : 5;
  return { label: inWords(name), domain: [low - margin, high + margin], ticks, tickFormat: '~g', grid: true };
}

/** Where one designer's designs lie on two measures, or on one. A dot's area is its share of the runs. */
function rangePanel(
  runs: readonly FinishedRun[],
  [across, up]: readonly MeasureRange[],
  rival: number,
): Html {
  const spots = new Map<string, { x: number; y: number; count: number }>();
  for (const { record } of runs) {
    const [x, y] = [record.measures[across.name], up ? record.measures[up.name] : 0];
    spots.set(`${x} ${y}`, { x, y, count: (spots.get(`${x} ${y}`)?.count ?? 0) + 1 });
  }
  const colour = designerColour(rival);
  return drawing({
    ariaLabel: 'The measures of the best design of each run',
    x: measureScale(across),
    y: up ? measureScale(up) : { axis: null },
    r: { domain: [0, Math.max(10, runs.length)], range: [0, 26] },
    marks: [
      dot([...spots.values()], {
        x: 'x',
        y: 'y',
        r: 'count',
        fill: colour,
        fillOpacity: 0.45,
        stroke: colour,
        strokeWidth: 1,
      }),
    ],
  });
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
    rows: [...new Set(tasks.map(({ target }) => target))].flatMap(row).map((texts) => texts.map(plain)),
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
