import { squaredDistance, type Vector } from './utility.ts';

export type KernelName = 'linear' | 'rbf';

/** Squared distances between all items, row by row, divided by `unit` so that their mean is 1. */
export interface Distances {
  readonly size: number;
  readonly values: Float64Array;
  readonly unit: number;
}

export interface Kernel {
  readonly size: number;
  readonly values: Float64Array;
}

export const project = (points: readonly Vector[], columns: readonly number[]): number[][] =>
  points.map((point) => columns.map((column) => point[column]));

/** The unit lets one grid of settings serve any number of features. */
export function distancesOf(points: readonly Vector[]): Distances {
  const size = points.length;
  const values = new Float64Array(size * size);
  let total = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const distance = squaredDistance(points[row], points[column]);
      values[row * size + column] = values[column * size + row] = distance;
      total += 2 * distance;
    }
  }
  const unit = total / values.length || 1;
  for (let at = 0; at < values.length; at++) values[at] /= unit;
  return { size, values, unit };
}

/** On differences of items, minus half the squared distance acts exactly as the dot product does. */
export function kernelOf({ size, values }: Distances, name: KernelName, gamma: number): Kernel {
  return {
    size,
    values: values.map(name === 'rbf' ? (value) => Math.exp(-gamma * value) : (value) => -value / 2),
  };
}
