import { expect, test } from 'vitest';
import { frame } from '../../src/targets/frames/frame.ts';
import { PRESETS } from '../../src/targets/presets.ts';
import { resolveTarget } from '../../src/targets/resolve.ts';
import { scratchFile } from '../support/scratch.ts';

const turns = (values) =>
  values.filter((value, at) => !((value - values[at - 1]) * (values[at + 1] - value) > 0));

test.each([
  ['V', 'mid-point-resting'],
  ['V-shaped', 'mid-point-resting'],
  ['mid_point_resting', 'mid-point-resting'],
  ['Midpoint Tense', 'mid-point-tense'],
  ['inverse-v', 'mid-point-tense'],
  ['ZigZag', 'zig-zag'],
])('%s is a preset', async (spec, name) => expect((await resolveTarget(spec)).name).toBe(name));

test.each(PRESETS)('$name keeps its peaks and valleys at any length', async ({ name, corners }) => {
  for (let length = turns(corners).length; length <= 40; length++) {
    const { values } = await resolveTarget(name, { length });
    expect(values).toHaveLength(length);
    expect(turns(values)).toEqual(turns(corners));
  }
});

test('a length shapes presets, and leaves numbers and files alone', async () => {
  expect((await resolveTarget('v', { length: 6 })).values).toEqual([3, 2, 1, 0, 1.5, 3]);
  expect((await resolveTarget('0,1', { length: 6 })).values).toEqual([0, 1]);
  expect((await resolveTarget(scratchFile('cliffhanger.csv', '0\n1'), { length: 6 })).values).toEqual([0, 1]);
  await expect(resolveTarget('zig-zag', { length: 4 })).rejects.toThrow(/at least 5/);
});

test('a sentence is evolved, and its name and its stored form read back', async () => {
  const sentence = 'Please, a surprise and a point of rest.';
  const options = { length: 10 };
  const target = await resolveTarget(sentence, options);
  expect(target).toEqual({
    name: 'surprising-moment-and-resting-point',
    kind: 'levels',
    values: frame({ sentence, rooms: 10 }).frame,
    sentence: 'I want an experience with both a surprising moment and a point of rest.',
  });
  expect(await resolveTarget(target.name, options)).toEqual(target);
  expect(await resolveTarget(target)).toEqual(target);
  expect(await resolveTarget(scratchFile('a.json', JSON.stringify(target)))).toEqual({
    ...target,
    name: 'a',
  });
  expect((await resolveTarget('cliffhanger')).values).toHaveLength(8);
});

test.each([
  ['cliffhanger.cvs', /no such file/],
  ['my frames/cliffhanger', /no such file/],
  ['cliffhanger_v2', /Unknown target/],
  ['clifhanger', /zig-zag.*cliffhanger/],
  ['I want fun, please.', /zig-zag.*cliffhanger/],
  ['no cliffhanger', /rule an aesthetic out/],
  [{ values: [1], sentence: 3 }, /Give text/],
])('refuses %j', (spec, message) => expect(resolveTarget(spec)).rejects.toThrow(message));

test.each([2, 8])('a saved frame of %i rooms is a target', async (rooms) => {
  const saved = frame({ sentence: 'escalating or unresolved', rooms });
  const target = await resolveTarget(scratchFile('saved.json', JSON.stringify(saved)));
  expect(target).toEqual({ name: 'saved', kind: 'levels', values: saved.frame, sentence: saved.text });
});
