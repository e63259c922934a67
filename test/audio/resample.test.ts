import { expect, it } from 'vitest';
import { resampleSound } from '../../src/audio/resample.ts';

const tone = (hertz, rate) => ({
  rate,
  samples: Float32Array.from({ length: 2 * rate }, (_, at) => Math.sin((2 * Math.PI * hertz * at) / rate)),
});
const peak = (samples) =>
  samples.subarray(200, -200).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

it.each([
  [48000, 44100],
  [8000, 44100],
  [96000, 11025],
  [44101, 48000],
])('keeps a tone from %d to %d Hz', (from, to) => {
  const { samples } = resampleSound(tone(1000, from), to);
  const expected = tone(1000, to).samples;
  expect(samples.length).toBe(expected.length);
  expect(peak(samples.map((value, at) => value - expected[at]))).toBeLessThan(3e-4);
});

it('removes what the new rate cannot hold', () => {
  expect(peak(resampleSound(tone(11500, 44100), 22050).samples)).toBeLessThan(3e-4);
});

it('gives back a sound that has the rate', () => {
  const sound = tone(100, 8000);
  expect(resampleSound(sound, 8000)).toBe(sound);
});
