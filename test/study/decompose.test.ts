import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random.ts';
import { decompose } from '../../src/study/eda/decompose.ts';
import { needsShared, shared } from '../support/needs.ts';
import { madeUpResponses, madeUpSkin, matchResponses } from '../support/skin.ts';

describe('decomposition', () => {
  it.each([{}, { spread: 2 }, { recovery: 4 }, { rate: 32 }])(
    'finds made-up responses, with %o',
    (options) => {
      const random = new Random(1);
      const truth = madeUpResponses(1200, random, options.spread);
      const { responses, usable } = decompose(madeUpSkin(truth, 1200, random, options));
      const { found, size } = matchResponses(truth, responses);
      expect([found / truth.length >= 0.9, found / responses.length > 0.9, usable]).toEqual([true, true, 1]);
      expect(Math.abs(size - 1)).toBeLessThan(0.2);
    },
  );

  it('finds no response in drift and noise, and takes the drift for the tonic level', () => {
    const signal = madeUpSkin([], 1200, new Random(2));
    const { responses, tonic } = decompose(signal);
    expect(responses).toEqual([]);
    expect(Math.max(...signal.values.map((value, at) => Math.abs(value - tonic[at])))).toBeLessThan(0.04);
  });

  it('keeps the tonic level through a short dip', () => {
    const values = Array.from(
      { length: 400 },
      (_, at) => 0.1 + 1e-5 * at - 0.03 * Math.exp(-(((at - 220) / 6) ** 2)),
    );
    expect(Math.min(...decompose({ start: 0, rate: 4, values }).tonic)).toBeGreaterThan(0.099);
  });

  it('cuts dead, missing and noisy stretches, and still finds the responses between them', () => {
    const random = new Random(3);
    const signal = madeUpSkin(
      [50, 150, 250, 350].map((onset) => ({ onset, amplitude: 0.5 })),
      400,
      random,
    );
    signal.values.fill(0, 400, 440).fill(Number.NaN, 800, 840);
    for (let at = 1200; at < 1280; at++) signal.values[at] += 0.3 * random.normal();
    const { responses, cuts, tonic } = decompose(signal);
    expect(responses.map(({ onset }) => Math.round(onset))).toEqual([50, 150, 250, 350]);
    expect(
      [105, 205, 310].map((time) => cuts.find(({ from, to }) => from <= time && time < to)?.reason),
    ).toEqual(['dead', 'dead', 'noisy']);
    expect(tonic.every(Number.isFinite)).toBe(true);
  });

  it.each([[[]], [[1]], [Array(400).fill(0)], [Array(400).fill(2)]])(
    'has nothing usable in a short or flat signal',
    (values) => {
      expect(decompose({ start: 0, rate: 4, values })).toMatchObject({ usable: 0, responses: [] });
    },
  );
});

describe('a real Empatica recording', () => {
  needsShared();

  it('is rebuilt by its tonic and phasic parts, with its start-up cut and little else', () => {
    const values = readFileSync(shared('data/empatica/EDA.csv'), 'utf8')
      .trim()
      .split(/\s+/)
      .slice(2)
      .map(Number);
    const { smoothed, tonic, phasic, cuts, usable } = decompose({ start: 0, rate: 4, values });
    const error = Math.max(...smoothed.map((value, at) => Math.abs(value - tonic[at] - phasic[at])));
    expect(error / (Math.max(...smoothed) - Math.min(...smoothed))).toBeLessThan(0.02);
    expect([cuts[0], usable > 0.98]).toEqual([{ from: 0, to: 1.25, reason: 'dead' }, true]);
  });
});
