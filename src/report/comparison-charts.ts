import {
  areaY,
  dot,
  line,
  type PlotOptions,
  ruleX,
  ruleY,
  type ScaleOptions,
  text,
} from '@observablehq/plot';
import { extent } from 'simple-statistics';
import type { ComparisonSettings, FinishedRun } from '../experiment/compare/comparison.ts';
import type { CellSummary, ComparisonSummary } from '../experiment/compare/summary.ts';
import { bestRun, type Metric, type Task } from '../experiment/compare/summary-grid.ts';
import type { MeasureRange } from '../experiment/compare/summary-measures.ts';
import { COLOURS, drawing } from './chart.ts';
import { capitalise, inWords } from './format.ts';
import type { Html } from './html.ts';
import { learningBand } from './learning-band.ts';

/** Paul Tol's colours for colour-blind readers, without those near a target's amber. */
const DESIGNER_COLOURS = [
  '#4477aa',
  '#cc3311',
  '#117733',
  '#aa3377',
  '#33bbee',
  '#332288',
  '#999933',
  '#000000',
];

export function designerColour(rival: number): string {
  return DESIGNER_COLOURS[rival % DESIGNER_COLOURS.length];
}

const DASHED = { strokeWidth: 2, strokeDasharray: '6 5' };
const known = (value: number | null): number[] => (value === null ? [] : [value]);

/** Each designer's interquartile mean and interval, beside the unoptimised figure. */
export function intervalChart({ designers, unoptimised }: ComparisonSummary, metric: Metric): Html {
  const rows = designers.map((each, row) => ({
    ...each[metric],
    row,
    name: each.designer,
    colour: designerColour(row),
  }));
  return drawing({
    ariaLabel: `The interquartile mean ${metric} of each designer, with its interval`,
    width: 460,
    height: 56 + 36 * rows.length,
    marginTop: 8,
    marginLeft: 130,
    x: {
      label: capitalise(metric),
      tickFormat: metric === 'accuracy' ? '~%' : undefined,
      ticks: 5,
      grid: true,
      inset: 12,
    },
    y: { axis: null, domain: [rows.length - 0.5, -0.5] },
    color: { type: 'identity' },
    marks: [
      text(rows, {
        y: 'row',
        text: 'name',
        frameAnchor: 'left',
        textAnchor: 'end',
        dx: -8,
        lineWidth: 9,
        textOverflow: 'ellipsis',
      }),
      ruleX(known(unoptimised[metric]), { stroke: COLOURS.reference, ...DASHED }),
      ruleY(rows, {
        y: 'row',
        x1: 'low',
        x2: 'high',
        stroke: 'colour',
        strokeWidth: 14,
        strokeOpacity: 0.35,
      }),
      dot(rows, { y: 'row', x: 'mean', fill: 'colour', r: 4 }),
    ],
  });
}

/** The designers' mean best reward so far on one target and cluster. */
export function learningPanel(
  { rivals }: Task,
  { unoptimised, bestPossible }: CellSummary,
  budget: number,
): PlotOptions {
  const bands = rivals.map(({ runs }) => learningBand(runs, budget));
  // Early bands are wide, and would squeeze the ends of the curves if they set the scale.
  const shown = [
    ...bands.flat().map(({ mean }) => mean),
    ...bands.flatMap((band) => band.slice(-1)).flatMap(({ low, high }) => [low, high]),
    bestPossible,
    unoptimised.reward,
  ].flatMap(known);
  return {
    ariaLabel: 'The mean best reward against the number of evaluations',
    x: {
      label: 'Evaluations',
      type: 'log',
      domain: [1, Math.max(2, budget)],
      ticks: Array.from(String(budget), (_, power) => 10 ** power),
      tickFormat: '~s',
    },
    y: {
      label: 'Reward',
      domain: shown.length > 0 ? extent(shown) : [-1, 0],
      ticks: 4,
      grid: true,
      inset: 4,
    },
    marks: [
      ruleY(known(bestPossible), { stroke: COLOURS.best, strokeWidth: 6 }),
      ruleY(known(unoptimised.reward), { stroke: COLOURS.reference, ...DASHED }),
      bands.map((band, rival) =>
        areaY(band, {
          x: 'evaluation',
          y1: 'low',
          y2: 'high',
          fill: designerColour(rival),
          fillOpacity: 0.16,
        }),
      ),
      bands.map((band, rival) =>
        line(band, { x: 'evaluation', y: 'mean', stroke: designerColour(rival), strokeWidth: 2 }),
      ),
      bands.map((band, rival) =>
        dot(band.slice(-1), { x: 'evaluation', y: 'mean', fill: designerColour(rival) }),
      ),
    ],
  };
}

/** Traces differ in length, so each is spread from 0 to 1. */
function spread(values: readonly number[]): [number, number][] {
  const points = values.length === 1 ? [values[0], values[0]] : values;
  return points.map((value, index) => [index / (points.length - 1), value]);
}

/** Each designer's best trace on one target and cluster. */
export function tracePanel(
  { rivals }: Task,
  best: FinishedRun,
  { kind, axis, feeling }: ComparisonSettings,
): PlotOptions {
  const changes = kind === 'changes';
  return {
    ariaLabel: 'The best trace of each designer against the target',
    x: {
      label: axis === 'time' ? 'Share of the play' : 'Share of the way',
      ticks: [0, 0.5, 1],
      tickFormat: '%',
    },
    y: {
      label: changes ? `Chance that ${feeling} rises` : capitalise(feeling),
      ticks: 3,
      grid: true,
      inset: 4,
    },
    marks: [
      ruleY(changes ? [0, 0.5, 1] : [0, 3], { stroke: COLOURS.reference, strokeOpacity: 0.3 }),
      line(spread(best.record.target), { stroke: COLOURS.wish, ...DASHED, strokeWidth: 3 }),
      rivals.map(({ runs }, rival) =>
        line(spread(bestRun(runs)?.record.trace ?? []), {
          stroke: designerColour(rival),
          strokeOpacity: 0.85,
        }),
      ),
    ],
  };
}

function measureScale({ name, low, high }: MeasureRange): ScaleOptions {
  const whole = Number.isInteger(low) && Number.isInteger(high);
  const margin = whole ? 0.5 : (high - low) / 20;
  const ticks = whole ? Math.min(5, high - low + 1) : 5;
  return { label: inWords(name), domain: [low - margin, high + margin], ticks, tickFormat: '~g', grid: true };
}

/** Where one designer's designs lie on two measures, or on one. A dot's area is its share of the runs. */
export function rangePanel(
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
