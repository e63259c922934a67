import type { Random } from '../../../core/random.ts';

/** A fitness below 0 gets no slice. If none is above 0, slices are measured from the worst, or else equal. */
function slicesOf(fitnesses: readonly number[]): number[] {
  const [worst, best] = [Math.min(...fitnesses), Math.max(...fitnesses)];
  if (worst === best) return fitnesses.map(() => 1);
  return fitnesses.map((fitness) => (best > 0 ? Math.max(0, fitness) : fitness - worst));
}

/** A wheel whose every spin gives an index, with a chance in proportion to that fitness. */
export function rouletteWheel(fitnesses: readonly number[], random: Random): () => number {
  let total = 0;
  const ends = slicesOf(fitnesses).map((slice) => (total += slice));
  return () => {
    const ball = random.next() * total;
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] > ball) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
