import FFT from 'fft.js';
import { expect, test } from 'vitest';
import { characterOf } from '../../../src/audio/rule-of-thumb.ts';
import { builtInBank } from '../../../src/audio/synth/bank.ts';

const { sounds } = builtInBank();
const audio = await Promise.all(sounds.map((sound) => sound.load()));

/** Spearman's correlation with the bank's order. */
function agreement(values) {
  const sorted = [...values].sort((a, b) => b - a);
  const squares = values.reduce((sum, value, rank) => sum + (sorted.indexOf(value) - rank) ** 2, 0);
  return 1 - (6 * squares) / (values.length * (values.length ** 2 - 1));
}

/** Sethares's curve over pairs of the strongest partials, whatever the sound's level. */
function dissonance({ rate, samples }) {
  const size = 2 ** 16;
  const spectrum = new Float64Array(2 * size);
  const frame = samples.slice(0, size).map((sample, at) => sample * Math.sin((Math.PI * at) / size) ** 2);
  new FFT(size).realTransform(spectrum, frame);
  const levels = Array.from({ length: size / 4 }, (_, bin) =>
    Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1]),
  );
  const partials = levels
    .map((level, bin) => ({ level, hz: (bin * rate) / size }))
    .filter(({ level }, bin) => level > levels[bin - 1] && level > levels[bin + 1])
    .sort((a, b) => b.level - a.level)
    .slice(0, 200);
  let total = 0;
  for (const low of partials) {
    for (const high of partials.filter(({ hz }) => hz > low.hz)) {
      const gap = (0.24 * (high.hz - low.hz)) / (0.021 * low.hz + 19);
      total += low.level * high.level * (Math.exp(-3.5 * gap) - Math.exp(-5.75 * gap));
    }
  }
  return total / partials.reduce((sum, { level }) => sum + level ** 2, 0);
}

test('forty distinct sounds of eight instruments are listed, tensest first', () => {
  expect(new Set(sounds.map(({ id }) => id)).size).toBe(40);
  expect(new Set(sounds.map(({ instrument }) => instrument)).size).toBe(8);
  expect(agreement(sounds.map(({ score }) => score))).toBe(1);
});

test('each lasts 4 to 8 s, does not clip, and bends no more at its seam than nearby', () => {
  for (const { rate, samples } of audio) {
    expect(Math.abs(samples.length / rate - 6)).toBeLessThanOrEqual(2);
    expect(samples.every((sample) => Math.abs(sample) < 0.95)).toBe(true);
    const bend = (at) => Math.abs(samples.at(at - 1) - 2 * samples.at(at) + samples.at(at + 1));
    const nearby = Array.from({ length: 1000 }, (_, at) => Math.max(bend(at + 1), bend(-2 - at)));
    expect(Math.max(bend(-1), bend(0))).toBeLessThanOrEqual(Math.max(...nearby));
  }
});

test('tenser sounds are louder, brighter and rougher', () => {
  const characters = audio.map(characterOf);
  const measured = (key) => agreement(characters.map((character) => character[key]));
  expect(measured('loudness')).toBeGreaterThan(0.95);
  expect(measured('brightness')).toBeGreaterThan(0.7);
  expect(measured('roughness')).toBeGreaterThan(0.7);
});

// Noise and thumps are dissonant by this measure at any tension, so it does not order the whole bank.
test.each(['strings', 'choir', 'organ', 'bells'])('tenser chords of %s are more dissonant', (name) => {
  const chords = audio.filter((_, rank) => sounds[rank].instrument === name);
  expect(agreement(chords.map(dissonance))).toBeGreaterThan(0.6);
});

test('the seed fixes the audio', async () => {
  const opening = async (seed) => (await builtInBank(seed).sounds[0].load()).samples.subarray(0, 500);
  expect(await opening(1)).toEqual(audio[0].samples.subarray(0, 500));
  expect(await opening(2)).not.toEqual(await opening(1));
});
