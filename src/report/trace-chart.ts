import { areaY, dot, line, type Markish, type PlotOptions, ruleX, ruleY } from '@observablehq/plot';
import type { Band, DesignRecord, Reach } from '../experiment/design-record.ts';
import { BEST_KEY, COLOURS, chart, TARGET_KEY, wholeTicks } from './chart.ts';
import { capitalise } from './format.ts';
import type { Html } from './html.ts';

const JUDGE_COLOURS = ['#1f77c9', '#9a55c4', '#1b9670', '#8c564b'];
const BAND = '#5d657238';
const REACH = '#1b967045';
const UNSUPPORTED = '#d1495b';

const judgeColour = (index: number): string => JUDGE_COLOURS[index % JUDGE_COLOURS.length];
const stepOf = (_: number, index: number): number => index + 1;
const along = (values: readonly number[]): { x: typeof stepOf; y: number[] } => ({
  x: stepOf,
  y: [...values],
});

/** Each unbroken stretch beyond people's play, as its first and last step, counted from 1. */
function unsupportedStretches(distances: readonly number[]): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  for (const [index, distance] of distances.entries()) {
    if (distance <= 1) continue;
    const open = stretches.at(-1);
    if (open?.[1] === index) open[1] = index + 1;
    else stretches.push([index + 1, index + 1]);
  }
  return stretches;
}

/** Scales that hold all these traces. */
function axes(
  { feeling, kind, axis }: DesignRecord,
  traces: readonly (readonly number[])[],
  width: number,
): Pick<PlotOptions, 'x' | 'y'> {
  const changes = kind === 'changes';
  const values = traces.flat();
  const steps = Math.max(...traces.map(({ length }) => length));
  const [bottom, top] = [Math.floor(Math.min(0, ...values)), Math.ceil(Math.max(changes ? 1 : 3, ...values))];
  return {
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
  };
}

function bandMark({ low, high }: Band, colour: string, ariaDescription: string): Markish {
  const channels = { x: stepOf, y1: [...low], y2: [...high], ariaDescription, clip: true };
  // An area over one step has no width.
  return low.length === 1
    ? ruleX(low, { ...channels, stroke: colour, strokeWidth: 24 })
    : areaY(low, { ...channels, fill: colour });
}

function traceAndTarget({ trace, target, axis }: DesignRecord, width: number): Markish[] {
  const room = width / trace.length;
  return [
    line(target, { ...along(target), stroke: COLOURS.wish, strokeWidth: 2.5, strokeDasharray: '6 5' }),
    (axis === 'places' && room > 16) || trace.length === 1
      ? dot(target, { ...along(target), stroke: COLOURS.wish, r: 6 })
      : null,
    line(trace, { ...along(trace), stroke: COLOURS.result, strokeWidth: 2 }),
    room > 12 ? dot(trace, { ...along(trace), fill: COLOURS.result, r: 3 }) : null,
  ];
}

/** A trace against its target, with the gap between them shaded, and whatever casts doubt on it. */
export function traceChart(run: DesignRecord): Html {
  const { trace, target, feeling, kind, bestPossible, judges, band, support } = run;
  const stretches = unsupportedStretches(support?.distances ?? []);
  const keys = [
    { name: judges.length > 0 ? 'Designer’s model' : `Predicted ${feeling}`, colour: COLOURS.result },
    band && { name: 'Its uncertainty', colour: BAND, filled: true },
    ...judges.map(({ model }, index) => ({ name: `Judge: ${model.name}`, colour: judgeColour(index) })),
    TARGET_KEY,
    bestPossible && BEST_KEY,
    stretches.length > 0 ? { name: 'Unsupported', colour: UNSUPPORTED, filled: true } : null,
  ].filter((key) => key !== null);
  const traces = [trace, target, bestPossible?.trace ?? [], ...judges.map((judge) => judge.trace)];
  return chart(keys, (width) => {
    const { x, y } = axes(run, traces, width);
    const [bottom] = y?.domain ?? [0];
    return {
      ariaLabel: 'The predicted trace against its target',
      ...((band || judges.length > 0) && { height: width > 500 ? 360 : 300 }),
      x,
      // Unsupported stretches get a lane of their own, where they hide no line.
      y: { ...y, insetBottom: stretches.length > 0 ? 18 : 0 },
      marks: [
        kind === 'changes' ? ruleY([0.5], { stroke: COLOURS.reference }) : null,
        areaY(trace, {
          x: stepOf,
          y1: [...target],
          y2: [...trace],
          fill: COLOURS.wish,
          fillOpacity: band ? 0.08 : 0.13,
        }),
        band && bandMark(band, BAND, 'uncertainty'),
        ruleY(stretches, {
          x1: ([first]) => first - 0.5,
          x2: ([, last]) => last + 0.5,
          y: () => bottom,
          dy: 11,
          stroke: UNSUPPORTED,
          strokeWidth: 8,
          ariaDescription: 'unsupported',
        }),
        bestPossible &&
          line(bestPossible.trace, { ...along(bestPossible.trace), stroke: COLOURS.best, strokeWidth: 8 }),
        judges.map((judge, index) =>
          line(judge.trace, {
            ...along(judge.trace),
            stroke: judgeColour(index),
            strokeWidth: 1.5,
            ariaDescription: 'judge',
          }),
        ),
        traceAndTarget(run, width),
      ],
    };
  });
}

/** The range that designs were seen to cover, against the target. */
export function reachChart(run: DesignRecord, reach: Reach): Html {
  const keys = [
    { name: 'Range that can be steered to', colour: REACH, filled: true },
    { name: 'This design', colour: COLOURS.result },
    TARGET_KEY,
  ];
  return chart(keys, (width) => ({
    ariaLabel: 'The range that can be steered to, against the target',
    ...axes(run, [run.trace, run.target, reach.low, reach.high], width),
    marks: [
      ruleY([0.5], { stroke: COLOURS.reference }),
      bandMark(reach, REACH, 'reach'),
      traceAndTarget(run, width),
    ],
  }));
}
