/** The mean distance between two of at least two values, from their order and not from every pair. */
function meanDistance(values: readonly number[]): number {
  const count = values.length;
  const sorted = [...values].sort((a, b) => a - b);
  const total = sorted.reduce((sum, value, index) => sum + (2 * index - count + 1) * (value - sorted[0]), 0);
  return total / ((count * (count - 1)) / 2);
}

/** The mean Gower distance between two points: 0 if all are alike, 1 if they differ by every whole range. */
export function diversity(points: readonly (readonly number[])[], ranges: readonly number[]): number | null {
  if (points.length < 2 || ranges.length === 0) return null;
  const shares = ranges.map((range, axis) =>
    range > 0 ? meanDistance(points.map((point) => point[axis])) / range : 0,
  );
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}
