import { expect, test } from 'vitest';
import { characterOf, ruleOfThumbTension } from '../../src/audio/rule-of-thumb.ts';
import { signal, sine } from './effects/known-signals.ts';

const beating = signal(
  1,
  (time) => 0.354 * (Math.sin(2 * Math.PI * 970 * time) + Math.sin(2 * Math.PI * 1030 * time)),
);

test.each([50, 1000])('a sine of %i Hz has its level and frequency, and is smooth', (hz) => {
  const { loudness, brightness, roughness } = characterOf(sine(hz));
  expect(loudness).toBeCloseTo(-9.03, 1);
  expect(brightness).toBeCloseTo(hz, 0);
  expect(roughness).toBeLessThan(0.05);
});

test('louder, brighter and rougher are each tenser', () => {
  for (const tenser of [sine(1000, 1, 0.9), sine(3000), beating])
    expect(ruleOfThumbTension(tenser)).toBeGreaterThan(ruleOfThumbTension(sine(1000)) + 0.02);
});

test('silence and an empty sound have no tension', () => {
  expect([sine(100, 1, 0), sine(100, 0)].map(ruleOfThumbTension)).toEqual([0, 0]);
});
