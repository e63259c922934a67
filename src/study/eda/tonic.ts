import { quantileOf } from '../signal.ts';

const GRID_SECONDS = 10;
/** Samples within this many deviations of noise from the floor count as lying between impulses. */
const QUIET = 3;
const FLOOR_SHARE = 0.1;

/** The spread of a driver's noise, from its changes over a second, most of which are no impulse. */
export function noiseOf(driver: Float64Array, rate: number): number {
  const lag = Math.min(driver.length - 1, Math.max(1, Math.round(rate)));
  const changes = driver.subarray(lag).map((value, at) => Math.abs(value - driver[at]));
  // A quarter of the differences of two normal values are under 0.45 deviations.
  return quantileOf(changes, 0.25) / 0.45;
}

/** The driver between impulses, taken every ten seconds and joined by straight lines. */
export function tonicDriver(driver: Float64Array, rate: number, noise: number): Float64Array {
  const count = Math.max(1, Math.round(driver.length / (GRID_SECONDS * rate)));
  const floors = Array.from({ length: count }, (_, knot) => {
    const from = Math.floor((knot * driver.length) / count);
    const part = driver.subarray(from, Math.floor(((knot + 1) * driver.length) / count));
    const floor = quantileOf(part, FLOOR_SHARE);
    const quiet = [...part.keys()].filter((at) => Math.abs(part[at] - floor) <= QUIET * noise);
    const average = (value: (at: number) => number): number =>
      quiet.reduce((sum, at) => sum + value(at), 0) / quiet.length;
    return { at: from + average((at) => at), level: average((at) => part[at]) };
  });
  // Skin does not dip and recover within seconds. A lone low point is a slipping electrode, whose end would pass for a response.
  const knots = floors.map(({ at, level }, knot) => ({
    at,
    level: Math.max(level, Math.min(floors[knot - 1]?.level ?? level, floors[knot + 1]?.level ?? level)),
  }));
  let next = 0;
  return driver.map((_, at) => {
    while (next < count && knots[next].at <= at) next++;
    const [before, after] = [knots[Math.max(0, next - 1)], knots[Math.min(count - 1, next)]];
    return before === after
      ? before.level
      : before.level + ((after.level - before.level) * (at - before.at)) / (after.at - before.at);
  });
}
