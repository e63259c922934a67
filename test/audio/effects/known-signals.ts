export const RATE = 16_000;
export const signal = (seconds, at) => ({
  rate: RATE,
  samples: Float32Array.from({ length: seconds * RATE }, (_, index) => at(index / RATE)),
});
export const sine = (hz, seconds = 1, level = 0.5) =>
  signal(seconds, (time) => level * Math.sin(2 * Math.PI * hz * time));
