import FFT from 'fft.js';
import { FFT_SIZE } from './frame.ts';

const complex = new Float64Array(FFT_SIZE);
const HALF = FFT_SIZE / 2;
const halfFft = new FFT(HALF);
const folded = new Float64Array(HALF);
const SINES = folded.map((_, bin) => Math.sin((Math.PI * bin) / HALF));
const COSINES = folded.map((_, bin) => Math.cos((Math.PI * bin) / HALF));

const squaredHalf = (real: number, imaginary: number): number => (real * real + imaginary * imaginary) / 4;

export function powerSpectrum(padded: Float64Array, power: Float64Array): void {
  // Even and odd samples go in as real and imaginary parts, which is faster than the library's real transform.
  halfFft.transform(complex, padded);
  power[0] = (complex[0] + complex[1]) ** 2;
  power[HALF] = (complex[0] - complex[1]) ** 2;
  for (let bin = 1; bin <= HALF / 2; bin++) {
    const low = 2 * bin;
    const high = FFT_SIZE - low;
    const evenReal = complex[low] + complex[high];
    const evenImaginary = complex[low + 1] - complex[high + 1];
    const oddReal = complex[low + 1] + complex[high + 1];
    const oddImaginary = complex[high] - complex[low];
    const turnedReal = COSINES[bin] * oddReal + SINES[bin] * oddImaginary;
    const turnedImaginary = COSINES[bin] * oddImaginary - SINES[bin] * oddReal;
    power[bin] = squaredHalf(evenReal + turnedReal, evenImaginary + turnedImaginary);
    power[HALF - bin] = squaredHalf(evenReal - turnedReal, evenImaginary - turnedImaginary);
  }
}

/** A spectrum's inverse transform at each lag, unscaled. Of power, that is the autocorrelation. */
export function toLags(spectrum: Float64Array, lags: Float64Array): void {
  // The spectrum is real and even, so this is a cosine transform, which folds into an FFT of half the size.
  let odd = (spectrum[0] - spectrum[HALF]) / 2;
  folded[0] = (spectrum[0] + spectrum[HALF]) / 2;
  for (let bin = 1; bin <= HALF / 2; bin++) {
    const mean = (spectrum[bin] + spectrum[HALF - bin]) / 2;
    const difference = spectrum[bin] - spectrum[HALF - bin];
    folded[bin] = mean - SINES[bin] * difference;
    folded[HALF - bin] = mean + SINES[bin] * difference;
    odd += COSINES[bin] * difference;
  }
  halfFft.realTransform(complex, folded);
  for (let lag = 0; lag < HALF; lag += 2) {
    odd -= complex[lag + 1];
    lags[lag] = complex[lag];
    lags[lag + 1] = odd;
  }
}
