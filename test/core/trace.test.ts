import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stretchTarget } from '../../src/core/target.ts';
import { accuracy, areaBetween, resample } from '../../src/core/trace.ts';

const traces = fc.array(
  fc.integer({ min: 0, max: 100 }).map((value) => value / 100),
  { minLength: 1, maxLength: 30 },
);

describe('areaBetween', () => {
  it('gives 0.5 for crossing ramps, however finely either is sampled', () => {
    const lengths = fc.integer({ min: 2, max: 300 });
    fc.assert(
      fc.property(lengths, lengths, (n, m) => {
        expect(areaBetween(resample([0, 1], n), resample([1, 0], m))).toBeCloseTo(0.5, 10);
      }),
    );
  });

  it('is symmetric, zero for equal traces, and equal to a fine numerical integral', () => {
    fc.assert(
      fc.property(traces, traces, (a, b) => {
        const [fineA, fineB] = [resample(a, 20_001), resample(b, 20_001)];
        const integral =
          fineA.reduce((sum, value, at) => sum + Math.abs(value - fineB[at]), 0) / fineA.length;
        expect(areaBetween(a, b)).toBeCloseTo(integral, 3);
        expect(areaBetween(a, b)).toBeCloseTo(areaBetween(b, a), 12);
        expect(areaBetween(a, a)).toBe(0);
      }),
    );
  });
});

describe('accuracy', () => {
  it('counts changes on the same side of 0.5, and skips flat target points', () => {
    expect(accuracy([0.9, 0.2, 0.5, 0.6, 0.1], [1, 0, 1, 0, 0.5], 'changes')).toBe(0.5);
    expect(accuracy([0.9], [0.5], 'changes')).toBeNull();
  });

  it('counts steps of levels that move the same way', () => {
    expect(accuracy([0, 1, 1, 0, 2], [0, 3, 3, 2, 1], 'levels')).toBe(0.75);
    expect(accuracy([1], [1], 'levels')).toBeNull();
  });
});

describe('stretchTarget', () => {
  const target = (values, kind = 'levels') => ({ name: 'wish', kind, values });

  it('turns levels into rises, flats and falls', () => {
    expect(stretchTarget(target([0, 2, 2, 1]), 'changes', 6)).toEqual([1, 1, 0.5, 0.5, 0, 0]);
    expect(stretchTarget(target([0, 3, 0, 3]), 'changes', 39).join('')).toBe(
      '1'.repeat(13) + '0'.repeat(13) + '1'.repeat(13),
    );
  });

  it('only stretches a target of the same kind', () => {
    expect(stretchTarget(target([0, 1], 'changes'), 'changes', 3)).toEqual([0, 0.5, 1]);
    expect(() => stretchTarget(target([0, 1], 'changes'), 'levels', 3)).toThrow(/--target-changes/);
  });
});
