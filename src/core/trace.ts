/** `changes`: probabilities that the feeling rose since the window before. `levels`: the feeling itself. */
export type TraceKind = 'changes' | 'levels';

/** Differences smaller than this are rounding, not movement. */
const FLAT = 1e-9;

/** -1 for a fall, 0 for none, 1 for a rise. */
export function direction(change: number): number {
  return Math.abs(change) <= FLAT ? 0 : Math.sign(change);
}

/** The polyline through evenly spaced `values`, at `time` from 0 to 1. */
function valueAt(values: readonly number[], time: number): number {
  if (values.length === 1) return values[0];
  const position = time * (values.length - 1);
  const nearest = Math.round(position);
  if (Math.abs(position - nearest) < FLAT) return values[nearest];
  const before = Math.floor(position);
  return values[before] + (values[before + 1] - values[before]) * (position - before);
}

export function resample(values: readonly number[], length: number): number[] {
  if (length === values.length) return [...values];
  const resampled: number[] = [];
  for (let index = 0; index < length; index++)
    resampled.push(valueAt(values, length === 1 ? 0.5 : index / (length - 1)));
  return resampled;
}

/** The exact area between two polylines, each spread evenly over time 0..1. */
export function areaBetween(first: readonly number[], second: readonly number[]): number {
  const firstSteps = Math.max(1, first.length - 1);
  const secondSteps = Math.max(1, second.length - 1);
  let area = 0;
  let time = 0;
  let gap = first[0] - second[0];
  // Between two corners of either line the gap is linear: a trapezium, or two triangles if the lines cross.
  for (let i = 1, j = 1; i <= firstSteps && j <= secondSteps; ) {
    const order = i * secondSteps - j * firstSteps;
    const nextTime = order <= 0 ? i / firstSteps : j / secondSteps;
    const nextGap = valueAt(first, nextTime) - valueAt(second, nextTime);
    const heights = Math.abs(gap) + Math.abs(nextGap);
    area +=
      ((nextTime - time) * (gap * nextGap < 0 ? (gap * gap + nextGap * nextGap) / heights : heights)) / 2;
    time = nextTime;
    gap = nextGap;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return area;
}

export function meanAbsoluteDifference(first: readonly number[], second: readonly number[]): number {
  return first.reduce((sum, value, index) => sum + Math.abs(value - second[index]), 0) / first.length;
}

/** The share of points (changes) or steps (levels) where a trace moves as its target does. */
export function accuracy(
  trace: readonly number[],
  target: readonly number[],
  kind: TraceKind,
): number | null {
  let counted = 0;
  let agreed = 0;
  const move = (values: readonly number[], index: number): number =>
    direction(values[index] - (kind === 'changes' ? 0.5 : values[index - 1]));
  for (let index = kind === 'changes' ? 0 : 1; index < trace.length; index++) {
    const wanted = move(target, index);
    if (kind === 'changes' && wanted === 0) continue;
    counted++;
    if (move(trace, index) === wanted) agreed++;
  }
  return counted === 0 ? null : agreed / counted;
}
