import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/core/random.ts';
import { evolve } from '../../../src/targets/frames/evolve.ts';
import { frame } from '../../../src/targets/frames/frame.ts';

const steps = (values) => values.slice(1).map((value, room) => value - values[room]);
const peaks = (values) =>
  values.filter((value, room) => value > values[room - 1] && value > values[room + 1]);
const holds = (values, part) => `,${values},`.includes(`,${part},`);
const rises = (values) =>
  steps(values).every((step) => step >= 0) && steps(values).filter(Boolean).length > values.length / 2;
const hangs = (values) => peaks(values).length > 0 && values.at(-1) > Math.max(...values.slice(0, -1));

const SHAPES = {
  escalating: rises,
  decreasing: (values) => rises(values.toReversed()),
  'resting point': (values) => holds(values, [3, 0, 3]),
  'surprising moment': (values) => holds(values, [0, 3, 0]),
  cliffhanger: hangs,
  denouement: (values) => values.every((value, room) => room === values.length - 2 || value < values.at(-2)),
  unresolved: (values) => values[0] > 0 && new Set(values).size === 1,
  'rising and falling': (values) => peaks(values).length >= values.length / 2 - 2,
  'a surprise and a rest': (values) => holds(values, [3, 0, 3]) && holds(values, [0, 3, 0]),
  'escalating and a cliffhanger': (values) =>
    hangs(values) && steps(values).filter((step) => step < 0).length <= 2,
};
const SEEDS = Number(process.env.FRAME_SEEDS ?? 5);

describe.each([8, 22])('at %i rooms', (rooms) => {
  test.each(Object.entries(SHAPES))('%s shows', (sentence, shows) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const { frame: values } = frame({ sentence, rooms, seed });
      expect(values).toHaveLength(rooms);
      expect(values.every((value) => value >= 0 && value <= 3 && Number.isInteger(value * 4))).toBe(true);
      expect(shows(values), `seed ${seed}: ${values}`).toBe(true);
    }
  });
});

test('the genetic algorithm improves on its start, and keeps the best that it saw', () => {
  const seen = [];
  const fitness = (values) => {
    seen.push(values.reduce((sum, value) => sum + value) / 24);
    return seen.at(-1);
  };
  const best = evolve(fitness, 8, new Random(1));
  expect(seen).toHaveLength(100 + 100 * 100);
  expect(best.fitness).toBe(Math.max(...seen));
  expect(best.fitness).toBeGreaterThan(Math.max(...seen.slice(0, 100)) + 0.05);
});

test.each([2, 3, 8])('picks its own sentence for %i rooms, which gives the same frame again', (rooms) => {
  const results = Array.from({ length: SEEDS }, (_, seed) => frame({ rooms, seed }));
  expect(new Set(results.map(({ text }) => text)).size).toBeGreaterThan(1);
  for (const result of results)
    expect(frame({ sentence: result.text, rooms, seed: result.seed })).toEqual(result);
});

test.each([
  [{ rooms: 1 }, /2 to 300/],
  [{ rooms: 301 }, /2 to 300/],
  [{ rooms: 2.5 }, /whole number/],
  [{ seed: Number.NaN }, /seed/],
  [{ room: 5 }, /no option "room"/],
  [{ sentence: 'cliffhanger', rooms: 3 }, /at least 4 rooms/],
  [{ sentence: 'escalating and decreasing', rooms: 2 }, /more rooms/],
])('refuses %j', (request, message) => expect(() => frame(request)).toThrow(message));
