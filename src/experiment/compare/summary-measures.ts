import { extent } from 'simple-statistics';
import { diversity } from '../statistics/diversity.ts';
import { meanOrNull } from '../statistics/interval.ts';
import type { Comparison, FinishedRun } from './comparison.ts';

/** One axis of the expressive range, with its extremes over all runs. */
export interface MeasureRange {
  readonly name: string;
  readonly low: number;
  readonly high: number;
}

/** A game's first measures that every run has. A track's later measures only split up its first two. */
export function measureRanges({ settings, runs }: Comparison): MeasureRange[] {
  return Object.keys(runs[0]?.record.measures ?? {})
    .filter((name) => runs.every(({ record }) => Number.isFinite(record.measures[name])))
    .slice(0, settings.game === 'racetrack' ? 2 : 4)
    .map((name) => {
      const [low, high] = extent(runs.map(({ record }) => record.measures[name]));
      return { name, low, high };
    });
}

/** How much the designs of one cell differ from seed to seed, averaged over cells. */
export function meanDiversity(
  cells: readonly (readonly FinishedRun[])[],
  measures: readonly MeasureRange[],
): number | null {
  const ranges = measures.map(({ low, high }) => high - low);
  const point = ({ record }: FinishedRun): number[] => measures.map(({ name }) => record.measures[name]);
  return meanOrNull(cells.flatMap((runs) => diversity(runs.map(point), ranges) ?? []));
}
