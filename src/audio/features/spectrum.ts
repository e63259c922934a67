import FFT from 'fft.js';
import { BINS, FFT_SIZE } from './frame.ts';

const fft = new FFT(FFT_SIZE);
const complex = new Float64Array(2 * FFT_SIZE);
const mirrored = new Float64Array(FFT_SIZE);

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
  mirrored.set(spectrum);
  for (let bin = 1; bin < BINS - 1; bin++) mirrored[FFT_SIZE - bin] = spectrum[bin];
  // For a real, even sequence the forward transform equals the inverse.
  fft.realTransform(complex, mirrored);
  for (let lag = 0; lag < lags.length; lag++) lags[lag] = complex[2 * lag];
}
