import FFT from 'fft.js';
import { BINS, FFT_SIZE } from './frame.ts';

const fft = new FFT(FFT_SIZE);
const complex = new Float64Array(2 * FFT_SIZE);
const HALF = FFT_SIZE / 2;
const halfFft = new FFT(HALF);
const folded = new Float64Array(HALF);
const SINES = folded.map((_, bin) => Math.sin((Math.PI * bin) / HALF));
const COSINES = folded.map((_, bin) => Math.cos((Math.PI * bin) / HALF));

export function powerSpectrum(padded: Float64Array, power: Float64Array): void {
  fft.realTransform(complex, padded);
  for (let bin = 0; bin < BINS; bin++) {
    const real = complex[2 * bin];
    const imaginary = complex[2 * bin + 1];
    power[bin] = real * real + imaginary * imaginary;
  }
}

/** A spectrum's inverse transform at each lag, unscaled. Of power, that is the autocorrelation. */
export function toLags(spectrum: Float64Array, lags: Float64Array): void {
  // The spectrum is real and even, so this is a cosine transform, which folds into an FFT of half the size.
  let odd = -(spectrum[0] + spectrum[HALF]) / 2;
  for (let bin = 0; bin < HALF; bin++) {
    const low = spectrum[bin];
    const high = spectrum[HALF - bin];
    folded[bin] = (low + high) / 2 - SINES[bin] * (low - high);
    odd += low * COSINES[bin];
  }
  halfFft.realTransform(complex, folded);
  for (let lag = 0; lag < HALF; lag += 2) {
    odd -= complex[lag + 1];
    lags[lag] = complex[lag];
    lags[lag + 1] = odd;
  }
}
