import { areaY, dot, line, type PlotOptions, ruleY } from '@observablehq/plot';
import { extent } from 'simple-statistics';
import type { ComparisonSettings, FinishedRun } from '../experiment/compare/comparison.ts';
import type { CellSummary } from '../experiment/compare/summary-cells.ts';
import { bestRun, type Task } from '../experiment/compare/summary-grid.ts';
import { COLOURS, DASHED, designerColour, known, powerTicks } from './chart.ts';
import { capitalise } from './format.ts';
import { learningBand } from './learning-band.ts';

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
      ticks: powerTicks(budget),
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
