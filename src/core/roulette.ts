import type { Random } from './random.ts';

/** A wheel whose every spin gives an index, with a chance in proportion to that weight; any, if all are 0. */
export function rouletteWheel(weights: readonly number[], random: Random): () => number {
  let total = 0;
  const ends = weights.map((weight) => (total += weight));
  return () => {
    const ball = random.next() * total;
    if (total === 0) return random.int(ends.length);
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] > ball) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
