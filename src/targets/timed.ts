export interface Point {
  readonly time: number;
  readonly value: number;
}

const MAX_EXACT_STEPS = 10_000;
const MAX_STEPS = 999_999;
/** In steps: times such as 0.333 and 0.667 are even ones, rounded. */
const ROUNDING = 0.005;

/** Evenly spaced values on the polyline through points whose times rise. */
export function evenValues(points: readonly Point[]): number[] {
  if (points.length === 1) return [points[0].value];
  const start = points[0].time;
  const span = points[points.length - 1].time - start;
  const times = points.map(({ time }) => (time - start) / span);
  const last = times.length - 1;
  if (times.every((time, index) => Math.abs(time * last - index) < ROUNDING)) {
    return points.map(({ value }) => value);
  }
  const steps = stepsThrough(times);
  let segment = 0;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const time = step / steps;
    while (segment < last - 1 && times[segment + 1] <= time) segment++;
    if (step === steps) return points[last].value;
    const share = (time - times[segment]) / (times[segment + 1] - times[segment]);
    return points[segment].value + (points[segment + 1].value - points[segment].value) * share;
  });
}

/** The fewest even steps that land on every time, so that no corner is cut; failing that, many. */
function stepsThrough(times: readonly number[]): number {
  for (let steps = times.length; steps <= MAX_EXACT_STEPS; steps++) {
    if (times.every((time) => Math.abs(time * steps - Math.round(time * steps)) < 1e-9)) return steps;
  }
  return Math.min(MAX_STEPS, Math.max(MAX_EXACT_STEPS, 4 * times.length));
}
