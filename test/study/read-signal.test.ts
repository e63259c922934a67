import { expect, test } from 'vitest';
import { evenSignal, readSkinSignal } from '../../src/study/read-signal.ts';
import { scratchFile } from '../support/scratch.ts';

const VALUES = Array.from({ length: 20 }, (_, at) => 2 + at / 8);
const START = 1_700_000_000;
const table = (header, time) => [header, ...VALUES.map((value, at) => `${time(at / 4)},${value}`)].join('\n');
const read = (text, options) => readSkinSignal(scratchFile('skin.csv', text), options);

test('a gap is NaN, or held', () => {
  const samples = [
    [6, 9],
    [0, 1],
    [1, 2],
    [2, 3],
  ];
  expect(Array.from(evenSignal(samples).values)).toEqual([1, 2, 3, NaN, NaN, NaN, 9]);
  expect(Array.from(evenSignal(samples, { hold: true }).values)).toEqual([1, 2, 3, 3, 3, 3, 9]);
});

test('a fast signal is averaged down', () => {
  const { rate, values } = evenSignal(Array.from({ length: 256 }, (_, at) => [at / 256, at % 2]));
  expect([rate, values[10]]).toEqual([64, 0.5]);
});

test.each([
  ['an E4 export', [START, 4, ...VALUES].join('\n'), START, {}],
  ['one column', VALUES.join('\n'), 0, { rate: 4 }],
  ['seconds', table('time,eda', (time) => time), 0, {}],
  ['no header', table('', (time) => time), 0, {}],
  ['milliseconds by name', table('Time (ms),GSR', (time) => time * 1000), 0, {}],
  ['milliseconds by flag', table('time,eda', (time) => time * 1000), 0, { timeUnit: 'milliseconds' }],
  ['Unix milliseconds', table('timestamp,eda', (time) => (START + time) * 1000), START, {}],
  ['dates', table('time,eda', (time) => new Date((START + time) * 1000).toISOString()), START, {}],
])('reads %s', async (_, text, start, options) => {
  const signal = await read(text, options);
  expect({ ...signal, values: Array.from(signal.values) }).toEqual({ start, rate: 4, values: VALUES });
});

test.each([
  [VALUES.join('\n'), /--rate/],
  [table('time,eda', (time) => time * 1000), /0.004 samples a second.*--time-unit/],
  [table('time,eda', (time) => (time < 3 ? time : time * 1000)), /line 14.*mixed with milliseconds/],
  [`${table('time_s,eda', (time) => time)}\n9000000,2`, /over the limit/],
])('names a fault %#', (text, message) => expect(read(text)).rejects.toThrow(message));
