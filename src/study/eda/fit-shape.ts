import { deconvolve, type Shape, USUAL_SHAPE } from './response-shape.ts';
import { noiseOf, tonicDriver } from './tonic.ts';

const RISES = [0.5, 0.75, 1];
const RECOVERIES = [1.5, 2, 2.5, 3, 4, 5, 6.5];
const EXCERPT_SECONDS = 600;
const FITTING_RATE = 4;
/** A driver whose highest impulse is not this far above its noise tells nothing of the shape. */
const CLEAR_IMPULSE = 15;
const NEGATIVITY_WEIGHT = 3;
const SPREAD_SECONDS = 1.5;

/** The ten minutes in which the signal moves most, at about 4 Hz. */
function excerptOf(smoothed: Float64Array, rate: number): { values: Float64Array; rate: number } {
  const stride = Math.max(1, Math.round(rate / FITTING_RATE));
  const thinned = smoothed.filter((_, at) => at % stride === 0);
  const size = Math.round((EXCERPT_SECONDS * rate) / stride);
  let best = { from: 0, movement: -1 };
  for (let from = 0; from === 0 || from + size <= thinned.length; from += size) {
    let movement = 0;
    for (let at = from + 1; at < Math.min(thinned.length, from + size); at++)
      movement += Math.abs(thinned[at] - thinned[at - 1]);
    if (movement > best.movement) best = { from, movement };
  }
  return { values: thinned.subarray(best.from, best.from + size), rate: rate / stride };
}

/** The time constants that leave the phasic driver most compact and least negative: the method's two criteria. */
export function fitShape(smoothed: Float64Array, signalRate: number): Shape {
  const { values, rate } = excerptOf(smoothed, signalRate);
  const phasicFor = (shape: Shape): { phasic: Float64Array; noise: number } => {
    const driver = deconvolve(values, shape, rate);
    const noise = noiseOf(driver, rate);
    const tonic = tonicDriver(driver, rate, noise);
    return { phasic: driver.map((value, at) => value - tonic[at]), noise };
  };
  const usual = phasicFor(USUAL_SHAPE);
  if (!usual.phasic.some((value) => value > CLEAR_IMPULSE * usual.noise + 1e-6)) return USUAL_SHAPE;
  const lag = Math.round(SPREAD_SECONDS * rate);
  function faultOf(shape: Shape): number {
    const { phasic } = phasicFor(shape);
    let [power, lingering, negative] = [0, 0, 0];
    phasic.forEach((value, at) => {
      power += value * value;
      // What is left of an impulse a little later: a tail, or the dip of too long a recovery.
      if (at >= lag) lingering += Math.abs(value) * Math.max(0, phasic[at - lag]);
      if (value < 0) negative += value * value;
    });
    return (lingering + NEGATIVITY_WEIGHT * negative) / power;
  }
  const tried = RISES.flatMap((rise) =>
    RECOVERIES.map((recovery) => ({ shape: { rise, recovery }, fault: faultOf({ rise, recovery }) })),
  );
  return tried.reduce((best, next) => (next.fault < best.fault ? next : best)).shape;
}
