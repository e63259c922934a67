import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AESTHETICS } from '../../../src/targets/frames/aesthetics.ts';
import { readSentence, writeSentence } from '../../../src/targets/frames/sentence.ts';

test.each([
  [
    'I want an experience with both a surprising moment and a point of rest.',
    'surprising-moment and resting-point',
  ],
  ['“I want an experience with decreasing tension or a cliffhanger.”', 'decreasing or cliffhanger'],
  ['Please, I’d like a DÉNOUEMENT!', 'denouement'],
  ['A scary house with a cliff-hanger', 'cliffhanger'],
  ['Rising & Falling', 'rising-and-falling'],
  ['rising and falling tension or a cliffhanger', 'rising-and-falling or cliffhanger'],
  ['rising or falling', 'escalating or decreasing'],
  ['de-escalating', 'decreasing'],
  ['escalating with a cliffhanger', 'escalating and cliffhanger'],
  ['a cliffhanger and a cliffhanger', 'cliffhanger'],
  ['a surprise, a rest, or a denouement', 'surprising-moment or resting-point or denouement'],
  ['unresolved, resting_point', 'unresolved and resting-point'],
])('reads %j', (sentence, meaning) => {
  const { aesthetics, operator } = readSentence(sentence);
  expect(aesthetics.map(({ name }) => name).join(` ${operator} `)).toBe(meaning);
});

test.each([
  ['', /no known aesthetic.*escalating, decreasing, resting-point/],
  ['an interesting forest', /no known aesthetic/],
  ['a denoument and a cliffhanger', /part with no known aesthetic: "a denoument"/],
  ['no cliffhanger', /"no".*rule an aesthetic out/],
  ["I don't want a cliffhanger", /rule an aesthetic out/],
  ['escalating without a surprise', /"without"/],
  ['rising, then falling', /in order/],
  ['two surprising moments', /no counts/],
  ['escalating and a surprise or a cliffhanger', /mixes/],
  ['cliffhanger '.repeat(100), /limit of 1000/],
])('refuses %#', (sentence, message) => expect(() => readSentence(sentence)).toThrow(message));

test('a written sentence reads back', () => {
  fc.assert(
    fc.property(
      fc.shuffledSubarray([...AESTHETICS], { minLength: 1 }),
      fc.boolean(),
      (aesthetics, either) => {
        const wish = { aesthetics, operator: either && aesthetics.length > 1 ? 'or' : 'and' };
        expect(readSentence(writeSentence(wish))).toEqual(wish);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
