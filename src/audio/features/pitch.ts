import { BINS, FFT_SIZE, NOMINAL_RATE } from './frame.ts';
import { toLags } from './spectrum.ts';

const HIGHEST_HZ = 500;
const SHORTEST_LAG = Math.floor(NOMINAL_RATE / HIGHEST_HZ);
const LAGS = FFT_SIZE / 2;
const VOICED_FROM = 0.55;
/** A cepstral peak counts from this share of the highest value plus the mean size. */
const PEAK_SHARE = 0.6;

const lags = new Float64Array(LAGS);
const logPower = new Float64Array(BINS);

/** The largest peak or trough of the autocorrelation at a pitch's lag, as a share of the frame's energy. */
export function voicingOf(power: Float64Array): number {
  toLags(power, lags);
  let peak = Math.abs(lags[LAGS - 1]);
  for (let lag = SHORTEST_LAG; lag < LAGS; lag++) {
    const size = Math.abs(lags[lag]);
    if (size > peak && size > Math.abs(lags[lag - 1])) peak = size;
  }
  return lags[0] > 0 ? peak / lags[0] : 0;
}

/** The frequency of the first strong peak of the cepstrum, or 0 for a frame without pitch. */
export function pitchOf(power: Float64Array, voicing: number): number {
  if (voicing < VOICED_FROM) return 0;
  for (let bin = 0; bin < BINS; bin++) logPower[bin] = Math.log(1 + power[bin]);
  toLags(logPower, lags);
  let sum = 0;
  let highest = 0;
  for (let lag = 0; lag < LAGS; lag++) {
    sum += Math.abs(lags[lag]);
    if (lag > SHORTEST_LAG && lags[lag] > highest) highest = lags[lag];
  }
  const strong = PEAK_SHARE * (highest + sum / LAGS);
  for (let lag = SHORTEST_LAG + 2; lag < LAGS - 1; lag++) {
    if (lags[lag] > strong && lags[lag] > lags[lag - 1] && lags[lag] > lags[lag + 1])
      return NOMINAL_RATE / lag;
  }
  return 0;
}
