import FFT from 'fft.js';
import { resampleSound } from '../resample.ts';
import type { Sound } from '../sound.ts';

const FRAME_SECONDS = 0.08;
const OVERLAP = 4;
/** What squared Hann windows add up to at that overlap. */
const WINDOW_SUM = 1.5;

/** For each bin, the peak that is reached by going uphill from it. */
function findPeaks(power: Float64Array, peaks: Int32Array): void {
  for (let bin = power.length - 1; bin >= 0; bin--)
    peaks[bin] = bin + 1 < power.length && power[bin + 1] > power[bin] ? peaks[bin + 1] : bin;
  for (let bin = 1; bin < power.length; bin++)
    if (peaks[bin] === bin && power[bin - 1] > power[bin]) peaks[bin] = peaks[bin - 1];
}

/** A phase vocoder. Bins turn with their peak, which keeps each partial whole and at its level. */
function stretch({ rate, samples }: Sound, ratio: number): Float32Array {
  const size = 2 ** Math.max(6, Math.round(Math.log2(FRAME_SECONDS * rate)));
  const [hop, bins] = [size / OVERLAP, size / 2 + 1];
  const fft = new FFT(size);
  const window = Float64Array.from({ length: size }, (_, at) => Math.sin((Math.PI * at) / size) ** 2);
  const [now, before, made, wave] = Array.from({ length: 4 }, () => new Float64Array(2 * size));
  const [frame, peaks] = [new Float64Array(size), new Int32Array(bins)];
  const [power, cos, sin] = Array.from({ length: 3 }, () => new Float64Array(bins));
  const analyse = (start: number, spectrum: Float64Array): void => {
    for (let at = 0; at < size; at++) frame[at] = window[at] * (samples[start + at] ?? 0);
    fft.realTransform(spectrum, frame);
  };
  const phase = (spectrum: Float64Array, bin: number): number =>
    Math.atan2(spectrum[2 * bin + 1], spectrum[2 * bin]);
  const result = new Float32Array(Math.ceil(samples.length * ratio));
  for (let start = hop - size; start < result.length; start += hop) {
    const source = Math.round((start + size / 2) / ratio) - size / 2;
    analyse(source, now);
    analyse(source - hop, before);
    for (let bin = 0; bin < bins; bin++) power[bin] = now[2 * bin] ** 2 + now[2 * bin + 1] ** 2;
    findPeaks(power, peaks);
    for (let bin = 0; bin < bins; bin++) {
      if (peaks[bin] !== bin) continue;
      const turn = phase(made, bin) - phase(before, bin);
      cos[bin] = Math.cos(turn);
      sin[bin] = Math.sin(turn);
    }
    for (let bin = 0; bin < bins; bin++) {
      made[2 * bin] = now[2 * bin] * cos[peaks[bin]] - now[2 * bin + 1] * sin[peaks[bin]];
      made[2 * bin + 1] = now[2 * bin] * sin[peaks[bin]] + now[2 * bin + 1] * cos[peaks[bin]];
    }
    fft.completeSpectrum(made);
    fft.inverseTransform(wave, made);
    for (let at = Math.max(0, -start); at < Math.min(size, result.length - start); at++)
      result[start + at] += (window[at] * wave[2 * at]) / WINDOW_SUM;
  }
  return result;
}

/** Stretches the sound in time, then plays it at the speed that gives back its length. */
export function pitchShift(sound: Sound, semitones: number): Float32Array {
  const rate = Math.round(sound.rate * 2 ** (semitones / 12));
  if (rate === sound.rate) return sound.samples;
  const { samples } = resampleSound({ rate, samples: stretch(sound, rate / sound.rate) }, sound.rate);
  const result = new Float32Array(sound.samples.length);
  result.set(samples.subarray(0, result.length));
  return result;
}
