import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { legalActions } from '../../src/core/env.ts';
import { randomDesigns } from '../../src/core/rollout.ts';
import { parseManor } from '../../src/envs/manor/parse.ts';
import { routesOf } from '../../src/envs/manor/routes.ts';
import { trackFault } from '../../src/envs/racetrack/rules.ts';
import {
  checkEnv,
  defineGame,
  design,
  InputError,
  ManorEnv,
  manor,
  RacetrackEnv,
  racetrack,
  sequenceEnv,
  z,
} from '../../src/index.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

/** A manor drawn with a digit for each room's tile and a dot for each free one. */
const drawn = (rows, rest) => ({
  width: rows[0].length,
  height: rows.length,
  tiles: [...rows.join('')].map((tile) => (tile === '.' ? -1 : Number(tile))),
  monsters: [],
  lights: [],
  items: [],
  ...rest,
});
/** Its path is 7, 2, 4, with tensions 1, 2, 1. Room 0 is a branch, and no door leads to room 9. */
const SKETCH = drawn(
  ['77722.......', '77222.......', '00044.......', '00444.......', '99..........', '999.........'],
  {
    doors: [
      [7, 2],
      [2, 4],
      [7, 0],
    ],
    start: 7,
    objective: 4,
    monsters: [7, 2],
    lights: [4],
    items: [0],
  },
);
const HOUSE = { width: 14, height: 14, frame: [0, 1, 2, 3, 2, 1, 2, 3], branches: 2, light: 0.5 };

function expectFinishes(whole, part, rooms) {
  expect(parseManor(whole)).toEqual(whole);
  expect(whole.tiles.map((room, tile) => (part.tiles[tile] < 0 ? -1 : room))).toEqual(part.tiles);
  const isKept = (room) => part.tiles.includes(room);
  expect(whole.tiles.filter(isKept).filter((room) => room >= 0)).toEqual(
    part.tiles.filter((room) => room >= 0),
  );
  expect(whole.doors.filter((door) => door.every(isKept))).toEqual(part.doors);
  for (const key of ['monsters', 'lights', 'items']) expect(whole[key].filter(isKept)).toEqual(part[key]);
  const [{ path }, { path: kept }] = [routesOf(whole), routesOf(part)];
  expect(path).toHaveLength(rooms);
  expect(path.slice(0, kept.length)).toEqual(kept);
}

describe('an environment that starts from a part', () => {
  it('finishes any manor that was cut back, and keeps the contract', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), (seed, count) => {
        const part = manor.keepFirst(randomDesigns(new ManorEnv(HOUSE), 1, seed)[0], count);
        expect(routesOf(parseManor(part)).path).toHaveLength(count);
        const env = new ManorEnv({ ...HOUSE, from: part });
        const wholes = randomDesigns(env, 3, seed);
        expect(wholes).toHaveLength(3);
        for (const whole of wholes) expectFinishes(whole, part, 8);
        expect(checkEnv(env, { episodes: 2 })).toEqual([]);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('finishes any track that was cut back, and keeps the contract', () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(9), (seed, count) => {
        const [track] = randomDesigns(new RacetrackEnv({ pieces: 10 }), 1, seed);
        const env = racetrack.createEnvFrom(racetrack.keepFirst(track, count), { pieces: 10 });
        const wholes = randomDesigns(env, 3, seed);
        expect(wholes).toHaveLength(3);
        for (const whole of wholes) {
          expect(whole.pieces).toHaveLength(10);
          expect(whole.pieces.slice(0, count)).toEqual(track.pieces.slice(0, count));
          expect(trackFault(whole, {})).toBeUndefined();
        }
        expect(checkEnv(env, { episodes: 2 })).toEqual([]);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('shows a policy what it would see had it built the part itself', () => {
    const env = new ManorEnv(HOUSE);
    let { observation } = env.reset({ seed: 3 });
    for (let step = 0; step < 10; step++)
      ({ observation } = env.step(step % 3 === 0 ? 6 : legalActions(env)[0]));
    const resumed = new ManorEnv({ ...HOUSE, from: manor.keepFirst(env.content(), 4) });
    expect(observation.slice(3, 5)).toEqual([0.5, 1]);
    expect(resumed.reset().observation).toEqual(observation);
    expect(new ManorEnv({ ...HOUSE, from: SKETCH }).reset().observation.slice(3, 7)).toEqual([
      3 / 8,
      1 / 3,
      1,
      0.5,
    ]);
  });

  it('fills a winding passage to its last tile', () => {
    const from = drawn(['00000.', '11111.', '......', '.22222', '.33333'], {
      doors: [[0, 1]],
      start: 1,
      objective: 0,
    });
    const [whole] = randomDesigns(new ManorEnv({ ...HOUSE, frame: [1, 1, 1, 1], from }), 1, 1);
    expectFinishes(whole, from, 4);
    expect(whole.tiles).not.toContain(-1);
  });
});

describe('design with `from`', () => {
  const sketch = { game: 'manor', from: SKETCH, target: [0, 0, 0, 2, 3] };
  const pieces = ['loop', 'left', 'bridge'];
  const row = (own = {}) =>
    defineGame({
      name: 'row',
      options: { length: z.int().default(4) },
      createEnv: ({ length }) => ({ ...sequenceEnv({ pieces: ['low', 'high'], length }), ...own }),
      bestPossible: () => ({ reward: 0, trace: [0, 0, 0, 0] }),
      createEvaluator: () => ({
        gives: 'levels',
        axis: 'places',
        evaluate: (levels) =>
          levels.map((level) => ({
            feasible: true,
            trace: level.pieces.map((piece) => +(piece === 'high')),
          })),
      }),
    });

  it.each(['random', 'ga', 'go-explore'])('lets %s finish a drawing and a track', async (designer) => {
    expectFinishes((await design({ ...sketch, designer, budget: 60 })).content, SKETCH, 5);
    const from = scratchFile('part.json', JSON.stringify({ pieces }));
    const { content } = await design({ game: 'racetrack', from, designer, budget: 20, set: { pieces: 5 } });
    expect(content.pieces.slice(0, -2)).toEqual(pieces);
  });

  it('claims the optimum that exhaustive search finds, with the cost of the part', async () => {
    const { reward, bestPossible } = await design({ ...sketch, designer: 'exhaustive' });
    expect(bestPossible.trace).toEqual([1, 2, 1, 2, 3]);
    expect(bestPossible.reward).toBeCloseTo(-4 / 5 - 0.1);
    expect(reward).toBeCloseTo(bestPossible.reward);
  });

  it("finishes a plug-in's level, for the baseline too, and drops an optimum that ignores the part", async () => {
    const from = { pieces: Array(6).fill('high') };
    const result = await design({ game: row(), from, keep: 3, target: [0, 0, 0, 0], designer: 'exhaustive' });
    expect(result).toMatchObject({
      content: { pieces: ['high', 'high', 'high', 'low'] },
      evaluations: 2,
      bestPossible: null,
    });
    expect(result.unoptimised.reward).toBeLessThan(-0.75);
  });

  it('resumes with the same part alone', async () => {
    const request = { game: row(), from: { pieces: ['low'] }, budget: 5, out: scratchFolder() };
    await design(request);
    const again = { ...request, resume: true, budget: 8 };
    await expect(design({ ...again, from: { pieces: ['high'] } })).rejects.toThrow(
      /Cannot resume.*from pieces/,
    );
    await expect(design({ ...again, from: undefined })).rejects.toThrow(/Cannot resume.*from/);
    expect((await design(again)).evaluations).toBe(8);
  });

  it.each([
    [{ game: 'racetrack', from: { pieces }, set: { pieces: 3 } }, /already whole.*--set pieces to 4/],
    [{ game: 'racetrack', from: { pieces }, set: { pieces: 2 } }, /too long.*--set pieces to 4/],
    [{ game: 'racetrack', from: { pieces: Array(5).fill('left') } }, /cannot be finished/],
    [{ game: 'racetrack', from: { pieces }, keep: 4 }, /from 0 to 3/],
    [{ game: 'racetrack', keep: 4 }, /--from/],
    [{ ...sketch, target: [1, 2, 3] }, /already whole.*--set rooms to 4/],
    [{ ...sketch, set: { rooms: 20 } }, /leaves no room/],
    [{ ...sketch, keep: 0 }, /from 1 to 3/],
    [{ ...sketch, from: { ...SKETCH, objective: 9 } }, /unreachable/],
    [{ ...sketch, designer: 'sonancia' }, /does not build by steps/],
    [{ game: row(), from: { pieces: Array(4).fill('low') } }, /already whole.*length/],
    [{ game: row({ actionsOf: undefined }), from: { pieces: [] } }, /row cannot finish/],
  ])('refuses case %#', async (request, message) => {
    const error = await design(request).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});
