import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEffects } from '../../../src/audio/effects/apply.ts';
import { EFFECTS } from '../../../src/audio/effects/effects.ts';
import { InputError } from '../../../src/core/errors.ts';
import { RATE, signal, sine } from './known-signals.ts';

const click = signal(0.1, (time) => Number(time === 0));
const part = ({ samples }, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
const level = (sound, from = 0.25, to = 0.75) => {
  const samples = part(sound, from, to);
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);
};
const gain = (hz, spec) => level(applyEffects(sine(hz), spec)) - level(sine(hz));

function frequency(sound, from, to) {
  const samples = part(sound, from, to);
  const rises = [];
  for (let at = 1; at < samples.length; at++)
    if (samples[at - 1] < 0 && samples[at] >= 0)
      rises.push(at - samples[at] / (samples[at] - samples[at - 1]));
  return (RATE * (rises.length - 1)) / (rises.at(-1) - rises[0]);
}

test('echo repeats at its delay and decay', () => {
  const { samples } = applyEffects(click, 'echo:delay=250,decay=0.5');
  const heard = [...samples.entries()].filter(([, sample]) => sample !== 0);
  expect(heard).toEqual(Array.from({ length: 11 }, (_, repeat) => [repeat * 4000, 0.5 ** repeat]));
});

test('a looped tail lies over the start', () => {
  const { samples } = applyEffects(click, 'echo:delay=101,loop=true');
  expect([samples.length, samples[16], samples[32]]).toEqual([1600, 0.5, 0.25]);
});

test.each([0.5, 1, 3])('reverb falls by 60 dB in %f s', (seconds) => {
  const sound = applyEffects(click, `reverb:seconds=${seconds},mix=1`);
  const fall = level(sound, 0.2 * seconds, 0.4 * seconds) - level(sound, 0.7 * seconds, 0.9 * seconds);
  expect(Math.abs(fall - 30)).toBeLessThan(1.5);
});

test.each([
  ['low-pass:hz=100', 100, 400, 800],
  ['high-pass:hz=800', 800, 200, 100],
])('%s is 3 dB down there, and falls 12 dB an octave', (spec, hz, far, farther) => {
  expect(gain(hz, spec)).toBeCloseTo(-3.01, 1);
  expect(gain(far, spec) - gain(farther, spec)).toBeCloseTo(12, 0);
  expect(gain(hz ** 2 / farther, spec)).toBeCloseTo(0, 0);
});

test.each([-24, -5, 0.5, 7, 24])('a shift of %f semitones keeps the length and level', (semitones) => {
  const sound = applyEffects(sine(440), `pitch-shift:semitones=${semitones}`);
  expect(sound.samples.length).toBe(RATE);
  expect(Math.abs(1200 * Math.log2(frequency(sound, 0.25, 0.75) / 440) - 100 * semitones)).toBeLessThan(1);
  expect(level(sound)).toBeCloseTo(level(sine(440)), 0);
});

test("the flanger's notch moves from 500 Hz to 250 Hz and back", () => {
  const levelAt = (hz, time) =>
    level(applyEffects(sine(hz, 3), 'flanger:delay=1,depth=1,hz=0.5'), time - 0.02, time + 0.02);
  expect(levelAt(250, 1)).toBeLessThan(-50);
  expect(levelAt(500, 1)).toBeGreaterThan(-10);
  expect(levelAt(500, 2)).toBeLessThan(-50);
  expect(levelAt(250, 2)).toBeGreaterThan(-13);
});

test('chorus detunes by pi times depth times rate', () => {
  const sound = applyEffects(sine(1000), 'chorus:voices=1,mix=1,depth=4,hz=1');
  expect(frequency(sound, 0.23, 0.27)).toBeCloseTo(1000 - 4 * Math.PI, 0);
  expect(frequency(sound, 0.73, 0.77)).toBeCloseTo(1000 + 4 * Math.PI, 0);
});

test('no chain clips or changes its input', () => {
  const samples = fc.float32Array({ min: -1, max: 1, noNaN: true, maxLength: 300 });
  const chain = fc.array(fc.constantFrom(...EFFECTS.map(({ name }) => name)), { minLength: 1, maxLength: 3 });
  const property = fc.property(samples, chain, (given, names) => {
    const sound = { rate: 8000, samples: given.slice() };
    expect(applyEffects(sound, names.join('+')).samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
    expect(sound.samples).toEqual(given);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
  const loud = applyEffects(sine(100, 1, 1), 'echo:delay=10,decay=0.9');
  expect(level(loud, 0.8, 1)).toBeCloseTo(level(sine(100, 1, 0.99)), 1);
});

test('a chain runs in order, in any letter case, and a plus may be a sign', () => {
  expect(applyEffects(click, 'Pitch-Shift:semitones=+3 + low-pass:HZ=800')).toEqual(
    applyEffects(applyEffects(click, 'pitch-shift:semitones=3'), 'low-pass:hz=800'),
  );
});

test.each([
  ['wah', /Choose from: reverb/],
  ['echo:time=3', /delay, decay/],
  ['echo:decay=2', /up to 0.9/],
  ['echo:decay=0,5', /decimal point/],
  ['echo:delay=1,delay=2', /twice/],
  ['low-pass:hz=9000', /below 8000/],
  [Array(17).fill('echo').join('+'), /at most 16/],
])('%s is refused', (spec, message) => {
  expect(() => applyEffects(click, spec)).toThrow(InputError);
  expect(() => applyEffects(click, spec)).toThrow(message);
});
