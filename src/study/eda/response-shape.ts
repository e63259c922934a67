/** The time constants, in seconds, of the Bateman function: how the skin answers one impulse of its nerves. */
export interface Shape {
  readonly rise: number;
  readonly recovery: number;
}

/** Benedek and Kaernbach's starting values. */
export const USUAL_SHAPE: Shape = { rise: 0.75, recovery: 2 };

/** Sampled, the Bateman function is a filter with two poles, so it can be undone exactly. Its area is 1. */
function filterOf({ rise, recovery }: Shape, rate: number): { sum: number; product: number; gain: number } {
  const [first, second] = [Math.exp(-1 / (rise * rate)), Math.exp(-1 / (recovery * rate))];
  return { sum: first + second, product: first * second, gain: (1 - first) * (1 - second) };
}

/** The driver that gives this conductance. */
export function deconvolve(conductance: Float64Array, shape: Shape, rate: number): Float64Array {
  const { sum, product, gain } = filterOf(shape, rate);
  const last = conductance.length - 1;
  const driver = conductance.map(
    (now, at) =>
      (conductance[Math.min(last, at + 1)] - sum * now + product * conductance[Math.max(0, at - 1)]) / gain,
  );
  driver[last] = driver[Math.max(0, last - 1)];
  return driver;
}

/** The conductance that a driver gives, from rest at `level`. */
export function convolve(driver: Float64Array, shape: Shape, rate: number, level: number): Float64Array {
  const { sum, product, gain } = filterOf(shape, rate);
  const conductance = new Float64Array(driver.length).fill(level);
  for (let at = 1; at < driver.length; at++) {
    conductance[at] =
      gain * driver[at - 1] + sum * conductance[at - 1] - product * conductance[Math.max(0, at - 2)];
  }
  return conductance;
}
