/**
 * A linear layer: for each bias, its sum with the input weighted by the next row of `weights`. Each call
 * overwrites the last one's result.
 */
export function weightedSums(
  weights: readonly number[],
  biases: readonly number[],
): (input: Float64Array) => Float64Array {
  // Four sums advance together, since each addition must wait for the last. Zeros fill up the last four.
  const width = weights.length / biases.length;
  const sums = new Float64Array(4 * Math.ceil(biases.length / 4));
  const starts = sums.map((_, row) => biases[row] ?? 0);
  const rows = new Float64Array(sums.length * width);
  rows.set(weights);
  const result = sums.subarray(0, biases.length);
  return (input) => {
    for (let row = 0; row < sums.length; row += 4) {
      let a = starts[row];
      let b = starts[row + 1];
      let c = starts[row + 2];
      let d = starts[row + 3];
      for (let column = 0, at = row * width; column < width; column++, at++) {
        const value = input[column];
        a += rows[at] * value;
        b += rows[at + width] * value;
        c += rows[at + 2 * width] * value;
        d += rows[at + 3 * width] * value;
      }
      sums[row] = a;
      sums[row + 1] = b;
      sums[row + 2] = c;
      sums[row + 3] = d;
    }
    return result;
  };
}
