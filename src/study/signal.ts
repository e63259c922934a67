/** Evenly spaced samples. `start` is the time of the first, in seconds. */
export interface Signal {
  readonly start: number;
  readonly rate: number;
  readonly values: ArrayLike<number>;
}

/** From and to, in seconds. */
export type Span = readonly [from: number, to: number];

/** The samples within a span, or undefined if the signal does not cover it. */
export function samplesIn({ start, rate, values }: Signal, [from, to]: Span): number[] | undefined {
  const first = Math.ceil((from - start) * rate - 1e-6);
  const last = Math.floor((to - start) * rate + 1e-6);
  if (first < 0 || last >= values.length || last <= first) return undefined;
  return Array.from({ length: last - first + 1 }, (_, at) => values[first + at]);
}

/** Smooths with a Gaussian of `sigma` samples. Past each end the signal is turned about its end, which keeps a slope there. */
export function gaussian(values: ArrayLike<number>, sigma: number): Float64Array {
  const { length } = values;
  const reach = Math.min(Math.ceil(4 * sigma), length - 1);
  const kernel = Float64Array.from({ length: reach + 1 }, (_, offset) =>
    Math.exp(-0.5 * (offset / sigma) ** 2),
  );
  const total = 2 * kernel.reduce((sum, weight) => sum + weight, 0) - 1;
  const smoothed = new Float64Array(length);
  for (let at = 0; at < length; at++) {
    let sum = values[at];
    for (let offset = 1; offset <= reach; offset++) {
      const before = at >= offset ? values[at - offset] : 2 * values[0] - values[offset - at];
      const after =
        at + offset < length
          ? values[at + offset]
          : 2 * values[length - 1] - values[2 * (length - 1) - at - offset];
      sum += kernel[offset] * (before + after);
    }
    smoothed[at] = sum / total;
  }
  return smoothed;
}

/** The value below which `share` of the values lie. */
export function quantileOf(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))];
}
