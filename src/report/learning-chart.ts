import { dot, line, ruleY, type ScaleOptions } from '@observablehq/plot';
import type { DesignRecord } from '../experiment/design-record.ts';
import {
  BEST_KEY,
  type ChartKey,
  COLOURS,
  chart,
  DASHED,
  powerTicks,
  UNOPTIMISED_KEY,
  wholeTicks,
} from './chart.ts';
import type { Html } from './html.ts';

type Search = Pick<DesignRecord, 'improvements' | 'evaluations' | 'unoptimised' | 'bestPossible'>;

/** A curve that begins this many times further from 0 than it ends would hide its late gains. */
const FAR_BELOW = 5;
/** If half of the gains come within this share of a search, they would crowd against the axis. */
const EARLY = 0.03;

function rewardScale(rewards: readonly number[]): ScaleOptions {
  const [lowest, highest] = [Math.min(...rewards), Math.max(...rewards)];
  if (highest > 0 || lowest >= FAR_BELOW * highest) return { label: 'Reward', nice: true, ticks: 5 };
  const ticks = [1, 0.75, 0.5, 0.25, 0].map((share) => Number((lowest * share ** 2).toPrecision(1)));
  return {
    label: 'Reward (square-root scale)',
    type: 'sqrt',
    domain: [Math.min(lowest, ticks[0]), 0],
    ticks,
    tickFormat: '~g',
  };
}

function evaluationScale({ improvements, evaluations }: Search, width: number): ScaleOptions {
  if (improvements[improvements.length >> 1].evaluation >= EARLY * evaluations)
    return { label: 'Evaluations', domain: [0, evaluations], ticks: wholeTicks(0, evaluations, width) };
  return {
    label: 'Evaluations (log scale)',
    type: 'log',
    domain: [1, evaluations],
    ticks: powerTicks(evaluations),
  };
}

/** The best reward so far, over the whole of a search that found at least one design. */
export function learningChart(search: Search): Html {
  const { improvements, evaluations, unoptimised, bestPossible } = search;
  const held = improvements.slice(-1).map((best) => ({ ...best, evaluation: evaluations }));
  const levels: (ChartKey & { reward: number })[] = [];
  if (bestPossible) levels.push({ ...BEST_KEY, reward: bestPossible.reward });
  if (unoptimised) levels.push({ ...UNOPTIMISED_KEY, reward: unoptimised.reward });
  const channels = { x: 'evaluation', y: 'reward' };
  return chart([{ name: 'Best design so far', colour: COLOURS.result }, ...levels], (width) => ({
    ariaLabel: 'The best reward against the number of evaluations',
    x: { ...evaluationScale(search, width), tickFormat: ',d' },
    y: { ...rewardScale([...improvements, ...levels].map(({ reward }) => reward)), grid: true, inset: 6 },
    marginRight: 28,
    marks: [
      levels.map(({ reward, colour, dashed }) =>
        ruleY([reward], {
          stroke: colour,
          ...(dashed ? DASHED : { strokeWidth: 6 }),
        }),
      ),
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
