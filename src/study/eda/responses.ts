import { convolve, type Shape } from './response-shape.ts';

export interface SkinResponse {
  /** Seconds from the start of the signal. */
  readonly onset: number;
  /** In microsiemens, as if no other response overlapped it. */
  readonly amplitude: number;
}

const SMALLEST_AMPLITUDE = 0.01;
/** A peak of the driver must stand this many deviations of noise above the valleys on both sides. */
const PROMINENCE = 6;
const LONGEST_IMPULSE_SECONDS = 4;

/** Each peak of the phasic driver, between its two valleys, is convolved alone to give its response. */
export function responsesIn(driver: Float64Array, shape: Shape, rate: number, noise: number): SkinResponse[] {
  const step = Math.max(PROMINENCE * noise, 2 * SMALLEST_AMPLITUDE);
  const reach = Math.round(LONGEST_IMPULSE_SECONDS * rate);
  const peaks: { peak: number; valley: number }[] = [];
  let [valley, peak, rising] = [0, 0, false];
  for (let at = 1; at < driver.length; at++) {
    if (rising && driver[at] < driver[peak] - step) {
      peaks.push({ peak, valley });
      [valley, rising] = [at, false];
    } else if (rising) peak = driver[at] > driver[peak] ? at : peak;
    else if (driver[at] <= driver[valley]) valley = at;
    else if (driver[at] > driver[valley] + step) [peak, rising] = [at, true];
  }
  return peaks.flatMap(({ peak: top, valley: before }, index) => {
    let [from, to] = [top, top];
    while (from > Math.max(before, top - reach) && driver[from] > 0) from--;
    while (to < Math.min(peaks[index + 1]?.valley ?? driver.length - 1, top + reach) && driver[to] > 0) to++;
    const alone = new Float64Array(to - from + reach);
    alone.set(driver.subarray(from, to));
    const amplitude = convolve(alone, shape, rate, 0).reduce((most, value) => Math.max(most, value), 0);
    let onset = top;
    while (onset > from && driver[onset - 1] > 0.75 * driver[top]) onset--;
    return amplitude > SMALLEST_AMPLITUDE ? [{ onset: onset / rate, amplitude }] : [];
  });
}
