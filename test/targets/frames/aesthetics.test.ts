import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AESTHETICS, fitnessOf } from '../../../src/targets/frames/aesthetics.ts';

const named = (name) => AESTHETICS.find((aesthetic) => aesthetic.name === name);

test.each([
  ['escalating', [0, 1, 2, 3], 1],
  ['escalating', [0, 2, 1, 3], (2 / 3) * (5 / 6)],
  ['escalating', [3, 2, 2], 0],
  ['decreasing', [3, 1, 0], 1],
  ['decreasing', [3, 1, 1], (1 / 2) * (2 / 3)],
  ['resting-point', [3, 0, 3], 1],
  ['resting-point', [2, 1, 3, 2.5, 3], 0.5],
  ['resting-point', [0, 3, 0], 0],
  ['surprising-moment', [0, 3, 0], 1],
  ['surprising-moment', [0, 1, 0, 2, 1], 0.5],
  ['surprising-moment', [0, 0, 3], 0],
  ['cliffhanger', [0, 2, 1, 2.5], 1],
  ['cliffhanger', [0, 3, 1, 2], 1 / 3],
  ['cliffhanger', [0, 1, 2, 3], 0],
  ['denouement', [0, 1, 0, 3, 1], 1],
  ['denouement', [0, 3, 0, 1, 0], 1 / 3],
  ['denouement', [0, 1, 2, 3], 0],
  ['unresolved', [2, 2, 2], 1],
  ['unresolved', [0, 0, 1, 1, 2], 1 / 4],
  ['rising-and-falling', [0, 1, 0, 1, 0], 1],
  ['rising-and-falling', [0, 1, 2, 1, 0], 1 / 2],
])('%s of %j', (name, frame, score) => expect(named(name).score(frame)).toBeCloseTo(score, 12));

test('every score lies in 0..1', () => {
  const tension = fc.nat(12).map((level) => level / 4);
  fc.assert(
    fc.property(fc.array(tension, { minLength: 2, maxLength: 40, size: 'max' }), (frame) =>
      AESTHETICS.every(({ score }) => score(frame) >= 0 && score(frame) <= 1),
    ),
    { seed: 1 },
  );
});

test('"and" multiplies, and "or" adds', () => {
  const aesthetics = [named('surprising-moment'), named('resting-point')];
  expect(fitnessOf({ aesthetics, operator: 'and' }, [0, 2, 1, 2])).toBeCloseTo(1 / 6);
  expect(fitnessOf({ aesthetics, operator: 'or' }, [0, 2, 1, 2])).toBeCloseTo(5 / 6);
});
