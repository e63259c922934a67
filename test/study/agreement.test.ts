import { describe, expect, it } from 'vitest';
import { agreementIn, countAgreement } from '../../src/study/agreement.ts';
import { binomialP, concordanceOf } from '../../src/study/concordance.ts';
import { correctedPs, infer } from '../../src/study/inference.ts';
import {
  annotationWindows,
  skinWindows,
  withoutQuickReturns,
  withoutRepeats,
} from '../../src/study/windows.ts';
import { simulatedSessions } from '../support/simulated-study.ts';

describe('windows', () => {
  const ramp = Array.from({ length: 21 }, (_, at) => at / 20);
  const session = { seconds: 10, annotation: { start: 0, rate: 2, values: ramp } };
  const close = (features) =>
    Object.fromEntries(Object.entries(features).map(([key, value]) => [key, expect.closeTo(value, 9)]));

  it('run from event to event, or from 1 s after for 5 s', () => {
    expect(annotationWindows(session, [2, 6], 'continuous')).toEqual([
      close({ mean: 0.4, amplitude: 0.4, gradient: 0.1, integral: 1.6 }),
      close({ mean: 0.8, amplitude: 0.4, gradient: 0.1, integral: 3.2 }),
    ]);
    expect(annotationWindows(session, [2, 6], 'reactive')).toEqual([
      close({ mean: 0.55, amplitude: 0.5, gradient: 0.1, integral: 2.75 }),
      undefined,
    ]);
  });

  it("of the skin run from 1 to 4 s after, on the sensor's clock, and avoid cuts", () => {
    const parts = {
      start: 100,
      rate: 2,
      driver: ramp,
      tonic: Array(21).fill(2),
      smoothed: ramp.map((value) => value + 2),
      cuts: [{ from: 8, to: 9 }],
    };
    expect(skinWindows({ skin: { parts, clockAt: (time) => 101 + time } }, [0, 4])).toEqual([
      close({ driverMean: 0.35, driverIntegral: 1.05, tonicMean: 2, globalMean: 2.35 }),
      undefined,
    ]);
  });

  it('ignore repeated events, and quick steps back and forth', () => {
    const events = [
      [0, 'a'],
      [1, 'a'],
      [1.5, 'b'],
      [1.5, 'c'],
      [2.5, 'a'],
    ].map(([time, event]) => ({ time, event }));
    expect(withoutRepeats(events).map(({ time }) => time)).toEqual([0, 1.5, 2.5]);
    const walk = [
      [0, 'A'],
      [5, 'B'],
      [6, 'A'],
      [7, 'B'],
      [8, 'C'],
      [15, 'B'],
    ].map(([time, place]) => ({ time, place }));
    expect(withoutQuickReturns(walk).map(({ time }) => time)).toEqual([0, 7, 8, 15]);
  });
});

describe('agreement', () => {
  it('counts pairs in each scope, and drops close and missing ones', () => {
    const [first, second] = [
      [0, 1, 2, 3, 4],
      [0, 0.5, 0.51, 0.2, undefined],
    ].map((values) => ({ values, threshold: 0.02 }));
    expect(
      ['all', 'lastTwo', 'adjacent'].map((scope) => Object.values(concordanceOf(first, second, scope))),
    ).toEqual([
      [3, 2],
      [2, 2],
      [1, 1],
    ]);
  });

  it('has the exact binomial tail', () => {
    expect(binomialP({ concordant: 9, discordant: 1 })).toBeCloseTo(22 / 1024, 12);
    expect(binomialP({ concordant: 0, discordant: 0 })).toBe(1);
    expect(binomialP({ concordant: 5100, discordant: 4900 })).toBeCloseTo(0.0466, 3);
  });

  it("is not convinced by one person's many pairs", () => {
    const [one] = infer([[{ concordant: 900, discordant: 100 }]], 1);
    expect(one).toMatchObject({
      correlation: 0.8,
      low: null,
      correctedP: 1,
      binomialP: expect.closeTo(0, 20),
    });
  });

  it('finds an effect that is planted in simulated participants', () => {
    const tests = agreementIn(simulatedSessions(1, { effect: 0.5, participants: 20 }));
    for (const second of ['annotation.mean', 'skin.driverMean']) {
      const test = tests.find(
        (one) =>
          one.first === 'intended' && one.second === second && one.scope === 'all' && one.condition === null,
      );
      expect([test.found, test.low > 0.2]).toEqual([true, true]);
    }
  });

  it('seldom finds one where there is none', () => {
    const found = Array.from({ length: 40 }, (_, seed) =>
      correctedPs(
        countAgreement(simulatedSessions(seed, { effect: 0 })).map(({ counts }) => counts),
        seed,
      ).some((p) => p <= 0.05),
    );
    expect(found.filter(Boolean).length).toBeLessThanOrEqual(5);
  });
});
