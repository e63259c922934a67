import type { Metric } from '../experiment/compare/summary-grid.ts';
import type { Estimate } from '../experiment/statistics/interval.ts';
import { formatReward } from './format.ts';

type Format = (value: number) => string;

export const FORMATS: Record<Metric, Format> = {
  reward: formatReward,
  accuracy: (share) =>
    (share * 100)
      .toFixed(1)
      .replace(/^-(?=0\.0$)/, '')
      .replace('-', '−'),
};

export const show = (value: number | null, format: Format): string =>
  value === null ? 'n/a' : format(value);

export function withMargin({ mean, low, high }: Estimate, format: Format): string {
  return show(mean, format) + (low === null || high === null ? '' : ` ± ${format((high - low) / 2)}`);
}

export function withBounds({ mean, low, high }: Estimate, format: Format): string {
  return show(mean, format) + (low === null || high === null ? '' : ` [${format(low)}, ${format(high)}]`);
}
