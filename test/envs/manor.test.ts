import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkEnv } from '../../src/core/check-env.ts';
import { legalActions } from '../../src/core/env.ts';
import { Random } from '../../src/core/random.ts';
import { ManorEnv } from '../../src/envs/manor/env.ts';
import { parseManor } from '../../src/envs/manor/parse.ts';
import { capacity } from '../../src/envs/manor/partition.ts';
import { routesOf } from '../../src/envs/manor/routes.ts';
import { manorFault } from '../../src/envs/manor/rules.ts';
import { tensionAlong, tensionByRoom } from '../../src/envs/manor/tension.ts';
import { doorways } from '../../src/envs/manor/walls.ts';
import { bestFit } from '../../src/evaluators/manor/best-fit.ts';
import { roomsEvaluator } from '../../src/evaluators/manor/rooms.ts';

/** Rooms of 1 by 5 tiles side by side, each with a door to the next. */
const terrace = (rooms, changes = {}) => ({
  width: rooms,
  height: 5,
  tiles: Array.from({ length: rooms * 5 }, (_, tile) => tile % rooms),
  doors: Array.from({ length: rooms - 1 }, (_, room) => [room, room + 1]),
  start: 0,
  objective: rooms - 1,
  monsters: [],
  lights: [],
  items: [],
  ...changes,
});
const envOf = (rooms, options = {}) =>
  new ManorEnv({ width: 14, height: 14, frame: Array(rooms).fill(1), branches: 2, light: 0.5, ...options });
const play = (manor, brief = {}) =>
  roomsEvaluator({ rooms: 8, branches: 0, light: 0.5, ...brief }).evaluate([manor], 0)[0];

describe('tension by rooms', () => {
  it("gives the two worked cases of Framing Tension's Table 1", () => {
    expect(play(terrace(8, { monsters: [1, 2, 3] })).trace).toEqual([0, 1, 2, 3, 2.5, 2, 1.5, 1]);
    expect(play(terrace(8, { monsters: [0, 4, 5, 7] })).trace).toEqual([1, 0.5, 0, 0, 1, 2, 1.5, 2.5]);
  });

  it('lets a light take off an adjustable amount', () => {
    expect(play(terrace(4, { monsters: [0, 1], lights: [1, 2] }), { light: 0.2 }).trace).toEqual([
      1, 1.8, 1.1, 0.6,
    ]);
  });

  it('gives rooms on branches a tension too', () => {
    const manor = terrace(5, { start: 2, monsters: [2, 1] });
    expect(Object.fromEntries(tensionByRoom(manor, routesOf(manor), 0.5))).toEqual({
      0: 1.5,
      1: 2,
      2: 1,
      3: 0.5,
      4: 0,
    });
  });

  it('penalises each missing room, unreachable room and missing branch', () => {
    const manor = terrace(7, { start: 1, objective: 4, doors: terrace(5).doors });
    expect(play(manor, { rooms: 6, branches: 2 }).penalty).toBeCloseTo(2 * 0.25 + 2 * 0.1 + 0.1, 12);
  });

  it('finds the same best fit as trying every furnishing', () => {
    const frames = fc.array(
      fc.integer({ min: 0, max: 12 }).map((quarters) => quarters / 4),
      { minLength: 1, maxLength: 5 },
    );
    fc.assert(
      fc.property(frames, fc.constantFrom(0.5, 0.2), (frame, light) => {
        const rooms = [...frame.keys()];
        const errors = Array.from({ length: 4 ** frame.length }, (_, code) => {
          const having = (bit) => rooms.filter((room) => (code >> (2 * room + bit)) & 1);
          const trace = tensionAlong(rooms, { monsters: having(0), lights: having(1) }, light);
          return (
            trace.reduce((sum, tension, room) => sum + Math.abs(tension - frame[room]), 0) / frame.length
          );
        });
        expect(bestFit(frame, light).reward).toBeCloseTo(-Math.min(...errors), 9);
      }),
    );
  });
});

describe('a manor file', () => {
  it('has its doors in the middle of their walls', () => {
    expect(doorways(terrace(2))).toEqual([[4, 5]]);
  });

  it.each([
    [{ doors: [[0, 2]] }, /door \[0, 2\] joins rooms that do not touch/],
    [{ tiles: terrace(3).tiles.map((room) => room % 2) }, /Room 0 is split/],
    [{ doors: [[0, 1]] }, /objective in room 2 is unreachable/],
    [{ tiles: [-1, ...terrace(3).tiles.slice(1)] }, /Room 0 has 4 tiles/],
    [{ monsters: [1, 1] }, /"monsters" names room 1 twice/],
    [{ lights: [7] }, /"lights" names room 7/],
    [{ height: 6 }, /15 entries.*needs 18/],
    [{ width: 129 }, /"width" must be a whole number from 1 to 128/],
    [{ doors: [[0, 1], [2]] }, /Entry 2 of "doors" must be a pair/],
  ])('with %j is refused by cause', (changes, message) => {
    expect(() => parseManor(terrace(3, changes))).toThrow(message);
  });
});

describe('ManorEnv', () => {
  it.each([2, 8, 26])('keeps the contract with %i rooms', (rooms) => {
    expect(checkEnv(envOf(rooms))).toEqual([]);
  });

  it('keeps a manor valid, connected and of the exact length after every legal action, up to a full grid', () => {
    const side = fc.integer({ min: 4, max: 40 });
    fc.assert(
      fc.property(side, side, fc.nat(30), fc.nat(), (width, height, extra, seed) => {
        const rooms = Math.min(2 + extra, capacity(width, height));
        const env = envOf(rooms, { width, height, branches: 0 });
        const random = new Random(seed);
        for (let { info } = env.reset({ seed }); info.status !== 'complete'; ) {
          ({ info } = env.step(random.pick(legalActions(env))));
          const manor = env.content();
          const routes = routesOf(manor);
          expect([manorFault(manor), routes.path.length, routes.reachable.length]).toEqual([
            undefined,
            rooms,
            routes.rooms.length,
          ]);
        }
      }),
      { numRuns: 150 },
    );
  });

  it('builds another house for each seed', () => {
    const env = envOf(8);
    const floors = Array.from({ length: 20 }, (_, seed) => env.reset({ seed }) && env.content().tiles.join());
    expect(new Set(floors).size).toBe(20);
  });

  it('ends with -1000 on a masked action', () => {
    expect(envOf(8).step(0)).toMatchObject({ reward: -1000, terminated: true });
  });

  it('says what would fit when a frame is too long', () => {
    expect(() => envOf(40)).toThrow(/at most 26 rooms fit.*width=18/);
  });
});
