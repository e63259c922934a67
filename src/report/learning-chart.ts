import { dot, line, ruleY } from '@observablehq/plot';
import type { DesignRecord } from '../experiment/design-record.ts';
import { type ChartKey, COLOURS, chart, wholeTicks } from './chart.ts';
import type { Html } from './html.ts';

type Search = Pick<DesignRecord, 'improvements' | 'evaluations' | 'unoptimised'>;

/** The best reward so far, over the whole of a search. */
export function learningChart({ improvements, evaluations, unoptimised }: Search): Html {
  const held = improvements.slice(-1).map((best) => ({ ...best, evaluation: evaluations }));
  const keys: ChartKey[] = [{ name: 'Best design so far', colour: COLOURS.result }];
  if (unoptimised) keys.push({ name: 'Unoptimised average', colour: COLOURS.reference, dashed: true });
  const channels = { x: 'evaluation', y: 'reward' };
  return chart(keys, (width) => ({
    ariaLabel: 'The best reward against the number of evaluations',
    x: {
      label: 'Evaluations',
      domain: [0, evaluations],
      ticks: wholeTicks(0, evaluations, width),
      tickFormat: ',d',
    },
    y: { label: 'Reward', grid: true, nice: true, ticks: 5, inset: 6 },
    marks: [
      unoptimised &&
        ruleY([unoptimised.reward], { stroke: COLOURS.reference, strokeWidth: 2, strokeDasharray: '6 5' }),
      line([...improvements, ...held], {
        ...channels,
        curve: 'step-after',
        stroke: COLOURS.result,
        strokeWidth: 2,
      }),
      dot(improvements, { ...channels, fill: COLOURS.result, r: 3 }),
    ],
  }));
}
