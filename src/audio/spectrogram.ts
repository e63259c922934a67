import FFT from 'fft.js';
import type { Sound } from './sound.ts';

const SIZE = 2048;
const [COLUMNS, BANDS] = [160, 32];
const [LOWEST_HZ, HIGHEST_HZ] = [50, 10_000];
const FLOOR_DB = -90;

/** A sound at a glance, in columns of equal time. */
export interface Overview {
  readonly seconds: number;
  /** The RMS level of each column, in dB below full scale. */
  readonly loudness: number[];
  /** The edges of the bands, in Hz. */
  readonly edges: number[];
  /** For each column, the level of each band, in dB. */
  readonly bands: number[][];
}

const decibels = (power: number): number => Math.round(10 * Math.max(FLOOR_DB, 10 * Math.log10(power))) / 10;

export function overviewOf({ rate, samples }: Sound): Overview {
  const fft = new FFT(SIZE);
  const [frame, spectrum] = [new Float64Array(SIZE), new Float64Array(2 * SIZE)];
  const edges = Array.from(
    { length: BANDS + 1 },
    (_, edge) => LOWEST_HZ * (HIGHEST_HZ / LOWEST_HZ) ** (edge / BANDS),
  );
  const loudness: number[] = [];
  const bands = Array.from({ length: COLUMNS }, (_, column) => {
    const part = samples.subarray(
      Math.floor((column * samples.length) / COLUMNS),
      Math.floor(((column + 1) * samples.length) / COLUMNS),
    );
    loudness.push(
      decibels(part.reduce((sum, sample) => sum + sample * sample, 0) / Math.max(1, part.length)),
    );
    for (let at = 0; at < SIZE; at++) frame[at] = (part[at] ?? 0) * Math.sin((Math.PI * at) / SIZE) ** 2;
    fft.realTransform(spectrum, frame);
    return edges.slice(1).map((top, band) => {
      const first = Math.round((edges[band] * SIZE) / rate);
      let power = 0;
      for (let bin = first; bin < Math.max(first + 1, Math.round((top * SIZE) / rate)); bin++)
        power += spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
      return decibels(power / (SIZE / 4) ** 2);
    });
  });
  return { seconds: samples.length / rate, loudness, edges: edges.map(Math.round), bands };
}
