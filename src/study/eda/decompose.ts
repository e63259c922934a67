import { gaussian, quantileOf, type Signal } from '../signal.ts';
import { type CutReason, cutsIn } from './cuts.ts';
import { fitShape } from './fit-shape.ts';
import { convolve, deconvolve, type Shape, USUAL_SHAPE } from './response-shape.ts';
import { responsesIn, type SkinResponse } from './responses.ts';
import { noiseOf, tonicDriver } from './tonic.ts';

const SMOOTHING_SECONDS = 0.5;

/** Skin conductance in its parts, in microsiemens. Where it is cut, the level is held and the phasic parts are 0. */
export interface Decomposition {
  /** The time of the first sample, on the signal's own clock. Cuts and onsets count from it. */
  readonly start: number;
  readonly rate: number;
  readonly smoothed: Float64Array;
  readonly tonic: Float64Array;
  readonly phasic: Float64Array;
  /** The phasic driver: the bursts of nerve activity behind `phasic`. */
  readonly driver: Float64Array;
  readonly responses: readonly SkinResponse[];
  readonly cuts: readonly { readonly from: number; readonly to: number; readonly reason: CutReason }[];
  readonly shape: Shape;
  /** The share of the signal that was not cut. */
  readonly usable: number;
}

/** What the sensor's noise from sample to sample would become in the driver, if it were white. */
function sensorNoiseInDriver(raw: Float64Array, shape: Shape, rate: number): number {
  const bends = raw.subarray(2).map((value, at) => Math.abs(value - 2 * raw[at + 1] + raw[at]));
  // Half of the second differences of normal noise are under 1.65 deviations.
  const deviation = quantileOf(bends, 0.5) / 1.65;
  const impulse = new Float64Array(2 * Math.ceil(10 * SMOOTHING_SECONDS * rate) + 1);
  impulse[impulse.length >> 1] = 1;
  return deviation * Math.hypot(...deconvolve(gaussian(impulse, SMOOTHING_SECONDS * rate), shape, rate));
}

/** Continuous decomposition analysis (Benedek and Kaernbach, 2010) of each stretch that is neither dead nor noisy. */
export function decompose({ start, rate, values }: Signal): Decomposition {
  const raw = Float64Array.from(values);
  const reasons = cutsIn(raw, rate);
  const [smoothed, tonic, phasic, driver] = [0, 1, 2, 3].map(() => new Float64Array(raw.length));
  const stretches: { from: number; to: number; reason?: CutReason }[] = [];
  reasons.forEach((reason, at) => {
    if (at > 0 && reason === reasons[at - 1]) stretches[stretches.length - 1].to++;
    else stretches.push({ from: at, to: at + 1, reason });
  });
  const good = stretches.filter(({ reason }) => !reason);
  for (const { from, to } of good)
    smoothed.set(gaussian(raw.subarray(from, to), SMOOTHING_SECONDS * rate), from);
  const [longest] = good.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  const shape = longest ? fitShape(smoothed.subarray(longest.from, longest.to), rate) : USUAL_SHAPE;

  const responses = good.flatMap(({ from, to }) => {
    const whole = deconvolve(smoothed.subarray(from, to), shape, rate);
    // Where responses crowd each other, the driver is never quiet enough to show its own noise.
    const noise = Math.min(
      noiseOf(whole, rate),
      1.5 * sensorNoiseInDriver(raw.subarray(from, to), shape, rate),
    );
    const slow = tonicDriver(whole, rate, noise);
    const fast = whole.map((value, at) => value - slow[at]);
    driver.set(fast, from);
    tonic.set(convolve(slow, shape, rate, slow[0]), from);
    phasic.set(convolve(fast, shape, rate, smoothed[from] - slow[0]), from);
    return responsesIn(fast, shape, rate, noise).map(({ onset, amplitude }) => ({
      onset: onset + from / rate,
      amplitude,
    }));
  });
  const cuts = stretches.flatMap(({ from, to, reason }) => {
    if (!reason) return [];
    const level = tonic[from > 0 ? from - 1 : (good[0]?.from ?? 0)];
    for (const part of [tonic, smoothed]) part.fill(level, from, to);
    return [{ from: from / rate, to: to / rate, reason }];
  });
  const usable = good.reduce((sum, { from, to }) => sum + to - from, 0) / Math.max(1, raw.length);
  return { start, rate, smoothed, tonic, phasic, driver, responses, cuts, shape, usable };
}
