import { FULL_SCALE_16 } from '../wav-samples.ts';
import { FFT_SIZE, NOMINAL_RATE } from './frame.ts';

export const COEFFICIENTS = 12;
const BANDS = 26;
const LIFTER = 22;
const HIGHEST_HZ = 8000;
const LAST_BIN = 370;

const mel = (hertz: number): number => 1127 * Math.log(1 + hertz / 700);

/** Where each bin lies among the triangles, whose peaks are at 1 to `BANDS`. */
const PLACES = Float64Array.from(
  { length: LAST_BIN + 1 },
  (_, bin) => ((BANDS + 1) * mel((bin * NOMINAL_RATE) / FFT_SIZE)) / mel(HIGHEST_HZ),
);

const LIFTERED_COSINES = Array.from({ length: COEFFICIENTS }, (_, index) => {
  const angle = Math.PI * (index + 1);
  const gain = Math.sqrt(2 / BANDS) * (1 + (LIFTER / 2) * Math.sin(angle / LIFTER));
  return Float64Array.from({ length: BANDS }, (_, band) => gain * Math.cos((angle * (band + 0.5)) / BANDS));
});

const bands = new Float64Array(BANDS + 2);

/** Mel-frequency cepstral coefficients 1 to 12 of a power spectrum, as HTK defines them. */
export function mfcc(power: Float64Array): number[] {
  bands.fill(0);
  for (let bin = 1; bin <= LAST_BIN; bin++) {
    const below = PLACES[bin] | 0;
    const share = PLACES[bin] - below;
    const magnitude = FULL_SCALE_16 * Math.sqrt(power[bin]);
    bands[below] += (1 - share) * magnitude;
    bands[below + 1] += share * magnitude;
  }
  for (let band = 1; band <= BANDS; band++) bands[band] = Math.log(Math.max(1, bands[band]));
  return LIFTERED_COSINES.map((cosines) => {
    let sum = 0;
    for (let band = 0; band < BANDS; band++) sum += cosines[band] * bands[band + 1];
    return sum;
  });
}
