/** The places of the lowest and the highest value in each of `bins` parts, so that no peak is lost. */
export function extremes(values: ArrayLike<number>, bins: number): number[] {
  const size = Math.ceil(values.length / bins);
  const kept: number[] = [];
  for (let from = 0; from < values.length; from += size) {
    let [low, high] = [from, from];
    for (let at = from; at < Math.min(values.length, from + size); at++) {
      if (Number.isNaN(values[at])) continue;
      if (values[at] < values[low] || Number.isNaN(values[low])) low = at;
      if (values[at] >= values[high] || Number.isNaN(values[high])) high = at;
    }
    kept.push(...new Set([Math.min(low, high), Math.max(low, high)]));
  }
  return kept;
}
