import { expect, it } from 'vitest';
import { z } from 'zod';
import { parseOptions } from '../../src/core/options.ts';
import { shareOptions } from '../../src/experiment/set-options.ts';

const shape = {
  size: z.int().min(1).max(9).default(3),
  fast: z.boolean().default(false),
  style: z.enum(['calm', 'wild']).default('calm'),
  label: z.string().optional(),
};

it('reads text as the type that each option has', () => {
  expect(parseOptions('toy', shape, { size: '4', fast: 'TRUE', style: 'Wild', label: '007' })).toEqual({
    size: 4,
    fast: true,
    style: 'wild',
    label: '007',
  });
  expect(parseOptions('toy', shape)).toEqual({ size: 3, fast: false, style: 'calm' });
});

it.each([
  [{ size: '2.5' }, 'size of toy cannot be "2.5". Give a whole number from 1 up to 9.'],
  [{ size: '' }, 'size of toy cannot be ""'],
  [{ style: 'odd' }, 'Give one of calm, wild.'],
  [{ constructor: 1 }, 'Choose from: size, fast, style, label.'],
])('refuses %o', (given, message) => {
  expect(() => parseOptions('toy', shape, given)).toThrow(message);
});

it('gives a plain key to every owner, and lets a qualified one win', () => {
  const owners = [{ name: 'a', options: shape }, undefined, { name: 'b-c', options: shape }];
  expect(shareOptions({ 'b-c.size': 2, Size: 1 }, owners)).toEqual([{ size: 1 }, {}, { size: 2 }]);
});
