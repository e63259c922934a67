import { z } from 'zod';
import { dot } from '../dot.ts';
import { weights } from '../models/parameter-schemas.ts';

export const utilitySchema = z.discriminatedUnion('model', [
  z.object({ model: z.literal('linear'), weights }),
  z.object({ model: z.literal('rbf'), gamma: z.number().positive(), centres: z.array(weights), weights }),
  z.object({ model: z.literal('network'), units: z.array(weights), biases: weights, weights }),
]);

/** A function from scaled features to a score, as JSON data. The preferred item should score higher. */
export type Utility = z.output<typeof utilitySchema>;
export type Vector = readonly number[];

export function squaredDistance(left: Vector, right: Vector): number {
  let sum = 0;
  for (let at = 0; at < left.length; at++) sum += (left[at] - right[at]) ** 2;
  return sum;
}

function basisOf(utility: Utility, point: Vector): Vector {
  if (utility.model === 'linear') return point;
  if (utility.model === 'rbf')
    return utility.centres.map((centre) => Math.exp(-utility.gamma * squaredDistance(centre, point)));
  return utility.units.map((unit, at) => Math.tanh(dot(unit, point) + utility.biases[at]));
}

export const utilityAt = (utility: Utility, point: Vector): number =>
  dot(utility.weights, basisOf(utility, point));

export function takesWidth(utility: Utility, width: number): boolean {
  if (utility.model === 'linear') return utility.weights.length === width;
  if (utility.model === 'network' && utility.biases.length !== utility.units.length) return false;
  const rows = utility.model === 'rbf' ? utility.centres : utility.units;
  return rows.length === utility.weights.length && rows.every((row) => row.length === width);
}
