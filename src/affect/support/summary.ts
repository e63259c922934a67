import type { DescribedModel } from '../../core/affect-model.ts';
import type { Windows } from '../../core/evaluator.ts';
import { createScaler, type Ranges } from '../models/scaling.ts';
import { YARDSTICK_NAME } from './yardstick.ts';

/** Where people's play lies, as boxes that each pool many players' windows. It holds no row of its corpus. */
export interface Regions {
  readonly features: readonly string[];
  readonly ranges: Ranges;
  /** Each box's lower bounds, then its upper bounds, in percent of the features' ranges. */
  readonly boxes: readonly (readonly number[])[];
}

export interface PlaySummary extends Regions {
  readonly formatVersion: 1;
  readonly corpusHash: string;
  readonly credit: string;
  /** The distance that counts as 1 for each set of features, the smallest set first. */
  readonly yardsticks: readonly { readonly without: readonly string[]; readonly distance: number }[];
}

/** For windows of `features`, some or all of the regions' own, the scaled distance to the nearest box. */
export function boxDistances(regions: Regions, features: readonly string[]): (windows: Windows) => number[] {
  const columns = features.map((name) => regions.features.indexOf(name));
  const pick = (values: readonly number[], from = 0): number[] => columns.map((at) => values[from + at]);
  const scale = createScaler(features, { min: pick(regions.ranges.min), max: pick(regions.ranges.max) });
  const bounds = (from: number): Float64Array =>
    Float64Array.from(regions.boxes.flatMap((box) => pick(box, from))).map((percent) => percent / 100);
  const [lows, highs] = [bounds(0), bounds(regions.features.length)];
  const scaled = new Float64Array(features.length);
  return (windows) =>
    windows.map((window) => {
      scale(window, scaled, 0);
      let least = Infinity;
      for (let box = 0; box < lows.length; box += scaled.length) {
        let square = 0;
        for (let at = 0; at < scaled.length && square < least; at++) {
          const gap = Math.max(0, lows[box + at] - scaled[at], scaled[at] - highs[box + at]);
          square += gap * gap;
        }
        if (square < least) least = square;
      }
      return Math.sqrt(least);
    });
}

/** Uses the yardstick of the smallest set that holds all of `features`. Features outside the summary have none. */
export function summarySupport(summary: PlaySummary, features: readonly string[]): DescribedModel['support'] {
  const yardstick = summary.yardsticks.find(({ without }) =>
    features.every((name) => summary.features.includes(name) && !without.includes(name)),
  );
  if (!yardstick) return undefined;
  const method = `Distance to the nearest of ${summary.boxes.length} regions fitted to people's play, where 1 is the ${YARDSTICK_NAME} of that distance for players left out of the fit.`;
  let measure: ReturnType<typeof boxDistances> | undefined;
  const distances = (windows: Windows): number[] => {
    measure ??= boxDistances(summary, features);
    return measure(windows).map((distance) => distance / yardstick.distance);
  };
  const support = { distances, method };
  return () => support;
}
