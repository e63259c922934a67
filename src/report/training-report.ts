import { line } from '@observablehq/plot';
import { formatCount } from '../core/words.ts';
import type { TrainingSettings } from '../experiment/store/training-store.ts';
import type { LogEntry } from '../experiment/training/trainer.ts';
import { COLOURS, drawing } from './chart.ts';
import { formatReward } from './format.ts';
import type { Html } from './html.ts';
import { modelSection } from './model-section.ts';
import { columns, figure, page, panels, section, tiles } from './page.ts';
import { factTable } from './table.ts';

const CURVES = {
  return: 'Return',
  entropy: 'Entropy',
  kl: 'KL divergence',
  clipFraction: 'Clip fraction',
  explainedVariance: 'Explained variance',
} as const;
const MOST_POINTS = 60;

/** Each rollout has other targets, so single ones are noisy: a point is the mean of several. */
function pointsOf(log: readonly LogEntry[], key: keyof typeof CURVES): [number, number][] {
  const known = log.filter((entry) => entry[key] !== null);
  const size = Math.ceil(known.length / MOST_POINTS);
  return Array.from({ length: Math.ceil(known.length / size) || 0 }, (_, point) => {
    const group = known.slice(Math.max(0, known.length - (point + 1) * size), known.length - point * size);
    return [
      group[group.length - 1].evaluations,
      group.reduce((sum, entry) => sum + (entry[key] as number), 0) / group.length,
    ] as [number, number];
  }).reverse();
}

function curve(log: readonly LogEntry[], key: keyof typeof CURVES): Html {
  return drawing({
    x: { label: 'Evaluations', ticks: 4, tickFormat: '~s' },
    y: { label: null, grid: true },
    marks: [line(pointsOf(log, key), { stroke: COLOURS.result })],
  });
}

export function trainingReport(
  settings: TrainingSettings,
  { log, evaluations, seconds }: { log: readonly LogEntry[]; evaluations: number; seconds: number },
): string {
  const returns = pointsOf(log, 'return').map(([, value]) => formatReward(value));
  const { game, gameOptions, options, model, budget, seed } = settings;
  const curves = Object.entries(CURVES).map(([key, title]) => ({
    title,
    body: curve(log, key as keyof typeof CURVES),
  }));
  return page(`A policy for ${game}`, `Trained by PPO on random targets, with seed ${seed}.`, [
    tiles([
      {
        name: 'Return at the end',
        value: returns.at(-1) ?? 'none',
        notes: [`At the start: ${returns[0] ?? 'none'}`],
      },
      {
        name: 'Evaluations',
        value: formatCount(evaluations),
        notes: [`${formatCount(log.at(-1)?.steps ?? 0)} steps in ${formatCount(log.length)} rollouts`],
      },
      { name: 'Training time', value: `${Math.round(seconds)} s`, notes: [] },
    ]),
    section(
      'Learning curves',
      figure(
        panels(curves),
        'Return is the mean reward of sampled designs for the training targets: a prediction, not a test on people. KL divergence and clip fraction show how far each rollout moved the policy.',
      ),
    ),
    columns([
      section(
        'Settings',
        factTable([...Object.entries(gameOptions), ['budget', budget], ...Object.entries(options)]),
      ),
      modelSection(model),
    ]),
  ]);
}
