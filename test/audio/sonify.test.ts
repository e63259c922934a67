import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { asLoop } from '../../src/audio/sonify/loop.ts';
import { roomGains } from '../../src/audio/sonify/mixing.ts';
import { RENDER_RATE, renderMix } from '../../src/audio/sonify/render.ts';
import { SELECTIONS } from '../../src/audio/sonify/select.ts';
import { SONIFY_OPTIONS, sonify } from '../../src/audio/sonify/sonify.ts';
import { Random } from '../../src/core/random.ts';

/** Each sound's id is its rank. */
const bankOf = (size) =>
  Array.from({ length: size }, (_, at) => ({ id: at + 1, score: size - at, instrument: at % 4 }));
const pathOf = (tensions) => tensions.map((tension, room) => ({ room, tension, onPath: true, depth: room }));

function ranksFor(tensions, size, options = {}) {
  const sounds = sonify(
    pathOf(tensions),
    bankOf(size),
    { selection: 'equidistant', allocation: 'high', ...options },
    1,
  );
  return tensions.map((_, room) => sounds.get(room).id);
}

describe('sonification', () => {
  it("gives both worked cases of Framing Tension's Table 1", () => {
    expect(ranksFor([0, 1, 2, 3, 2.5, 2, 1.5, 1], 24)).toEqual([22, 16, 7, 1, 4, 10, 13, 19]);
    expect(ranksFor([1, 0.5, 0, 0, 1, 2, 1.5, 2.5], 24)).toEqual([10, 16, 19, 22, 13, 4, 7, 1]);
  });

  it.each([
    [{ selection: 'hall-of-fame' }, [2, 1, 3, 4]],
    [{ selection: 'inverse-hall-of-fame' }, [5, 4, 6, 7]],
    [{ selection: 'hall-of-fame', allocation: 'low' }, [3, 4, 2, 1]],
    [{ selection: 'hall-of-fame', allocation: 'suspense' }, [2, 4, 3, 1]],
    [{ selection: 'hall-of-fame', allocation: 'rising' }, [4, 3, 2, 1]],
  ])('follows %o', (options, ranks) => {
    expect(ranksFor([1, 3, 1, 0], 7, options)).toEqual(ranks);
  });

  it('gives each room the free sound of the nearest score, when granular', () => {
    expect(ranksFor([1, 3, 1.1, 0], 7, { selection: 'granular' })).toEqual([5, 1, 4, 7]);
  });

  it('gives every room a sound, and repeats one only when there are too few', () => {
    const choices = (option) => fc.constantFrom(...SONIFY_OPTIONS[option].unwrap().options);
    fc.assert(
      fc.property(
        fc.array(fc.nat(3), { minLength: 1, maxLength: 30 }),
        fc.integer({ min: 1, max: 20 }),
        choices('selection'),
        choices('allocation'),
        (tensions, size, selection, allocation) => {
          expect(new Set(ranksFor(tensions, size, { selection, allocation })).size).toBe(
            Math.min(size, tensions.length),
          );
        },
      ),
    );
  });

  it("halves a chosen instrument's chance", () => {
    const random = new Random(1);
    const draws = Array.from({ length: 20_000 }, () => SELECTIONS.instrument(bankOf(12), 2, random));
    expect(
      draws.filter(([first, second]) => first.instrument === second.instrument).length / draws.length,
    ).toBeCloseTo(0.5 / 3.5, 2);
  });
});

describe('mixing', () => {
  const gainsAt = (x, fade) =>
    roomGains(
      { room: 0, x, y: 0 },
      [
        { rooms: [1, 0], x: 4, y: 0 },
        { rooms: [1, 2], x: 3, y: 0 },
      ],
      { fade, earshot: 2 },
    );

  it('fades the next room in, to equal power in the doorway', () => {
    expect([...gainsAt(1, 'linear')]).toEqual([[0, 1]]);
    expect(gainsAt(3, 'linear').get(1) / gainsAt(3, 'linear').get(0)).toBeCloseTo(0.5, 12);
    expect(gainsAt(3, 'exponential').get(1) / gainsAt(3, 'exponential').get(0)).toBeCloseTo(
      1 / (1 + Math.E ** 2),
      12,
    );
    expect([...gainsAt(4, 'exponential').values()].map((gain) => gain.toFixed(4))).toEqual([
      '0.7071',
      '0.7071',
    ]);
  });

  it('makes no click at seams, ends or a jump between rooms, and never clips', () => {
    const tone = (hz) =>
      asLoop({
        rate: RENDER_RATE,
        samples: Float32Array.from({ length: 30_011 }, (_, at) =>
          Math.cos((2 * Math.PI * hz * at) / RENDER_RATE),
        ),
      });
    const points = Array.from({ length: 41 }, (_, step) => ({
      time: step / 10,
      gains: new Map([[step % 20 < 10 ? 0 : 1, 1]]),
    }));
    const { samples } = renderMix(
      points,
      new Map([
        [0, tone(50)],
        [1, tone(73)],
      ]),
    );
    const steepest = samples.reduce(
      (most, sample, at) => Math.max(most, Math.abs(sample - (samples[at - 1] ?? 0))),
      0,
    );
    expect(steepest).toBeLessThan((1.2 * 2 * Math.PI * 73) / RENDER_RATE);
    expect([samples.length, Math.abs(samples.at(-1))]).toEqual([4 * RENDER_RATE, 0]);
    expect(samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0)).toBeCloseTo(0.89, 2);
  });

  it.each([0, 1, 500])('stays finite with a silent sound of %i samples', (length) => {
    const loop = asLoop({ rate: RENDER_RATE, samples: new Float32Array(length) });
    const points = [0, 0.1].map((time) => ({ time, gains: new Map([[0, 1]]) }));
    expect(renderMix(points, new Map([[0, loop]])).samples.every((sample) => sample === 0)).toBe(true);
  });
});
