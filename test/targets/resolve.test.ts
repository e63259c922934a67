import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { stretchTarget } from '../../src/core/target.ts';
import { resolveTarget } from '../../src/targets/resolve.ts';
import { scratchFile } from '../support/scratch.ts';

const fromFile = (text, options) => resolveTarget(scratchFile('wish.txt', text), options);

test('a preset stays levels, with or without the changes flag', async () => {
  const target = await resolveTarget(' Fluctuating', { changes: true });
  expect(stretchTarget(target, 'changes', 6)).toEqual([1, 1, 0, 0, 1, 1]);
  expect((await resolveTarget('max')).values).toEqual([0, 3]);
  expect((await resolveTarget('min')).values).toEqual([3, 0]);
});

test.each([['0,1.5,2'], ['[0, 1.5, 2]'], ['0 1.5 2'], ['0;1,5;2'], [[0, 1.5, 2]]])(
  'numbers %j',
  async (spec) => {
    expect(await resolveTarget(spec)).toEqual({ name: '0,1.5,2', kind: 'levels', values: [0, 1.5, 2] });
  },
);

test.each([
  ['wavy', /Unknown target "wavy".*max, min, fluctuating/],
  ['wish.csv', /wish.csv: there is no such file/],
  [' ', /empty/],
  [[], /no values/],
  ['0,,1', /value 2: it is empty/],
  ['0,NaN', /value 2: "NaN" is not a finite/],
  ['0,1e999', /value 2: "1e999" is not a finite/],
  [[0, Number.NaN], /value 2/],
  [{ name: 'a', kind: 'slopes', values: [1] }, /levels, changes/],
])('refuses %j', async (spec, message) => {
  await expect(resolveTarget(spec)).rejects.toThrow(message);
  await expect(resolveTarget(spec)).rejects.toBeInstanceOf(InputError);
});

test('changes lie in 0..1', async () => {
  expect((await resolveTarget('0,1', { changes: true })).kind).toBe('changes');
  await expect(fromFile('v\n0\n2\n', { changes: true })).rejects.toThrow(/line 3.*outside 0..1/);
});

describe('files', () => {
  test.each([
    '0\n1.5\n3\n1\n',
    'My wish\nvalue\n0\n1.5\n3\n1',
    'value\n0,0\n1,5\n3,0\n1,0',
    '0\n1,5\n3\n1',
    '0,1.5,3,1',
    '0 1.5 3 1',
    'a,b,c,d\n0,1.5,3,1',
    'level;0;1,5;3;1',
    '0,0\n1,1.5\n2,3\n3,1',
    'Arousal,Time (s),note\n3,20,peak\n0,0,\n1,30,\n1.5,10,',
    'Zeit;Wert\n0:00;0\n0:30;1,5\n1:00;3\n1:30;1',
    ',value\n0,0\n1,1.5\n2,3\n3,1',
    'time,value\n0,0\n2,3\n3,1\n2,3',
    '[0, 1.5, 3, 1]',
    '[[0,0],[2,3],[3,1]]',
    '[{"t":0,"value":0},{"t":2,"value":3},{"t":3,"value":1}]',
    '{"time":[0,2,3],"value":[0,3,1]}',
    '{"name":"x","kind":"levels","values":[0,1.5,3,1]}',
  ])('%j', async (text) => {
    const { name, values } = await fromFile(text);
    expect(name).toBe('wish');
    expect(values).toEqual([0, 1.5, 3, 1].map((value) => expect.closeTo(value, 12)));
  });

  test('a stored target keeps its kind', async () => {
    expect((await fromFile('{"kind":"changes","values":[1,0]}')).kind).toBe('changes');
  });

  test('times on no common grid keep their peak', async () => {
    const { values } = await fromFile(`time,value\n0,0\n1,3\n${Math.PI},0`);
    expect(values.indexOf(Math.max(...values)) / (values.length - 1)).toBeCloseTo(1 / Math.PI, 3);
  });

  test.each([
    ['', /empty/],
    ['value\n', /no values/],
    ['NaN\n1\n2', /line 1.*"NaN"/],
    ['value\nabc\n1\n2', /line 2.*"abc"/],
    ['time,value\n0,1\n1,\n2,3', /line 3, column "value": the cell is empty/],
    ['0,5\n1,5\n2,5', /ambiguous/],
    ['time,value\n0,1\n0,2', /two values/],
    ['value\n#DIV/0!\n1', /line 2/],
    ['time\n0\n1', /no values/],
    ['a,b,c\n1,2,3\n4,5,6', /unclear/],
    ['{"format":"edrl-target","formatVersion":9,"values":[1]}', /version 9/],
  ])('refuses %j', (text, message) => expect(fromFile(text)).rejects.toThrow(message));
});
