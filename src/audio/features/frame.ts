// The framing of openSMILE's INTERSPEECH 2009 configuration, at the rate of the Sonancia sounds.
export const RATE = 44_100;
export const FRAME = 1103;
export const HOP = 441;
export const FFT_SIZE = 2048;
export const BINS = FFT_SIZE / 2 + 1;
/** openSMILE takes a frame to last exactly 25 ms, so its frequencies rest on this rate. */
export const NOMINAL_RATE = FRAME / 0.025;

const PRE_EMPHASIS = 0.97;
const HAMMING = Float64Array.from(
  { length: FRAME },
  (_, at) => 0.54 - 0.46 * Math.cos((2 * Math.PI * at) / (FRAME - 1)),
);

export function zeroCrossingRate(frame: Float32Array): number {
  let crossings = 0;
  let previous = frame[0];
  for (let at = 1; at < FRAME - 1; at++) {
    const sample = frame[at];
    if (sample === 0 ? previous * frame[at + 1] <= 0 : previous * sample < 0) crossings++;
    previous = sample;
  }
  return crossings / FRAME;
}

/** Writes the pre-emphasised, windowed frame into `shaped`, and gives its RMS energy. */
export function shapeFrame(frame: Float32Array, shaped: Float64Array): number {
  let previous = frame[0];
  let energy = 0;
  for (let at = 0; at < FRAME; at++) {
    const value = (frame[at] - PRE_EMPHASIS * previous) * HAMMING[at];
    previous = frame[at];
    shaped[at] = value;
    energy += value * value;
  }
  return Math.sqrt(energy / FRAME);
}
