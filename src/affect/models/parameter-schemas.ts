import { z } from 'zod';
import type { Scaling } from './scaling.ts';

/** One check for a whole list: a saved model can hold millions of numbers. */
const numbersUpTo = (largest: number, error: string) =>
  z.custom<readonly number[]>(
    (list) =>
      Array.isArray(list) && list.every((value) => typeof value === 'number' && Math.abs(value) <= largest),
    error,
  );

export const numbers = numbersUpTo(Number.MAX_VALUE, 'expected a list of numbers');

/** Larger ones could overflow when they multiply a scaled feature. */
export const weights = numbersUpTo(1e100, 'expected a list of numbers within ±1e100');

export const scalingShape = {
  features: z.array(z.string()).min(1),
  ranges: z.object({ min: numbers, max: numbers }),
};

/** Arguments for `refine`. */
export const rangesFit: [(scaling: Scaling) => boolean, { path: string[]; error: string }] = [
  ({ features, ranges: { min, max } }) =>
    min.length === features.length &&
    max.length === features.length &&
    min.every((least, column) => least <= max[column]),
  { path: ['ranges'], error: 'each feature needs a minimum, and a maximum that is no smaller' },
];
