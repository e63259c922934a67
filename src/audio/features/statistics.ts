export const STATISTICS = [
  'max',
  'min',
  'range',
  'maxPos',
  'minPos',
  'amean',
  'linregc1',
  'linregc2',
  'linregerrQ',
  'stddev',
  'skewness',
  'kurtosis',
] as const;

/** Reads a contour as if its first and last values went on for ever. */
const held = (contour: ArrayLike<number>, at: number): number =>
  contour[Math.max(0, Math.min(contour.length - 1, at))];

/** The centred mean over three frames. Single precision, as in openSMILE, settles which of near ties is the extreme. */
export function smooth(contour: readonly number[]): Float32Array {
  const smoothed = new Float32Array(contour.length);
  for (let at = 0; at < smoothed.length; at++)
    smoothed[at] = (held(contour, at - 1) + contour[at] + held(contour, at + 1)) / 3;
  return smoothed;
}

/** The slope of a regression over five frames. */
export function delta(contour: Float32Array): Float32Array {
  return contour.map(
    (_, at) =>
      (held(contour, at + 1) - held(contour, at - 1) + 2 * (held(contour, at + 2) - held(contour, at - 2))) /
      10,
  );
}

/** In the order of `STATISTICS`. Positions and slopes count in frames; a flat contour has no skewness or kurtosis, and gets 0. */
export function statisticsOf(contour: Float32Array): number[] {
  const count = contour.length;
  let [maxPos, minPos, sum] = [0, 0, 0];
  for (let at = 0; at < count; at++) {
    if (contour[at] > contour[maxPos]) maxPos = at;
    if (contour[at] < contour[minPos]) minPos = at;
    sum += contour[at];
  }
  const mean = sum / count;
  const middle = (count - 1) / 2;
  let [variance, third, fourth, covariance] = [0, 0, 0, 0];
  for (let at = 0; at < count; at++) {
    const deviation = contour[at] - mean;
    const square = (deviation * deviation) / count;
    variance += square;
    third += square * deviation;
    fourth += square * deviation * deviation;
    covariance += (deviation * (at - middle)) / count;
  }
  const slope = count > 1 ? (12 * covariance) / (count * count - 1) : 0;
  const [max, min] = [contour[maxPos], contour[minPos]];
  const line = [slope, mean - slope * middle, Math.max(0, variance - slope * covariance)];
  const shape =
    max > min ? [Math.sqrt(variance), third / variance ** 1.5, fourth / variance ** 2] : [0, 0, 0];
  return [max, min, max - min, maxPos, minPos, mean, ...line, ...shape];
}
