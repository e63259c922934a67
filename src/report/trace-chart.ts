import { areaY, dot, line, ruleY } from '@observablehq/plot';
import type { DesignRecord } from '../experiment/design-record.ts';
import { type ChartKey, COLOURS, chart, wholeTicks } from './chart.ts';
import { capitalise } from './format.ts';
import type { Html } from './html.ts';

type Traces = Pick<DesignRecord, 'trace' | 'target' | 'feeling' | 'kind' | 'axis' | 'bestPossible'>;

/** A trace against its target, with the gap between them shaded. */
export function traceChart({ trace, target, feeling, kind, axis, bestPossible }: Traces): Html {
  const points = trace.map((value, index) => ({ step: index + 1, value, wish: target[index] }));
  const changes = kind === 'changes';
  const best = (bestPossible?.trace ?? []).map((value, index) => ({ step: index + 1, value }));
  const values = [...trace, ...target, ...best.map(({ value }) => value)];
  const steps = Math.max(trace.length, best.length);
  const [bottom, top] = [Math.floor(Math.min(0, ...values)), Math.ceil(Math.max(changes ? 1 : 3, ...values))];
  const keys: ChartKey[] = [
    { name: `Predicted ${feeling}`, colour: COLOURS.result },
    { name: 'Target', colour: COLOURS.wish, dashed: true },
  ];
  if (bestPossible) keys.push({ name: 'Best possible', colour: COLOURS.best });
  return chart(keys, (width) => ({
    ariaLabel: 'The predicted trace against its target',
    x: {
      label: axis === 'time' ? 'Time, in windows of play' : 'Place, in the order visited',
      domain: [0.5, steps + 0.5],
      ticks: wholeTicks(1, steps, width),
      tickFormat: 'd',
    },
    y: {
      label: changes ? `Chance that ${feeling} rises` : capitalise(feeling),
      domain: [bottom, top],
      ticks: changes ? [0, 0.25, 0.5, 0.75, 1] : Math.min(6, top - bottom),
      tickFormat: '.2~f',
      grid: true,
    },
    marks: [
      changes ? ruleY([0.5], { stroke: COLOURS.reference }) : null,
      areaY(points, { x: 'step', y1: 'wish', y2: 'value', fill: COLOURS.wish, fillOpacity: 0.13 }),
      bestPossible && line(best, { x: 'step', y: 'value', stroke: COLOURS.best, strokeWidth: 8 }),
      line(points, { x: 'step', y: 'wish', stroke: COLOURS.wish, strokeWidth: 2.5, strokeDasharray: '6 5' }),
      (axis === 'places' && width / steps > 16) || points.length === 1
        ? dot(points, { x: 'step', y: 'wish', stroke: COLOURS.wish, r: 6 })
        : null,
      line(points, { x: 'step', y: 'value', stroke: COLOURS.result, strokeWidth: 2 }),
      width / points.length > 12 ? dot(points, { x: 'step', y: 'value', fill: COLOURS.result, r: 3 }) : null,
    ],
  }));
}
