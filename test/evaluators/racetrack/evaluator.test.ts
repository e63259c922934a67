import fc from 'fast-check';
import { median } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { Random } from '../../../src/core/random.ts';
import { randomDesigns } from '../../../src/core/rollout.ts';
import { RacetrackEnv } from '../../../src/envs/racetrack/env.ts';
import {
  BARRIER_OFFSET,
  Course,
  centreX,
  centreY,
  TILE_SIZE,
} from '../../../src/evaluators/racetrack/course.ts';
import { drivenLine } from '../../../src/evaluators/racetrack/driven-line.ts';
import { raceEvaluator, raceWindows } from '../../../src/evaluators/racetrack/evaluator.ts';
import { RACE_FEATURES } from '../../../src/evaluators/racetrack/features.ts';
import { Race } from '../../../src/evaluators/racetrack/race.ts';
import { featureGaps } from '../../../src/evaluators/racetrack/realism.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { circuit, holding, LONG, run, SHORT, WITH_BRIDGE, WITH_LOOP } from './circuits.ts';

const named = (row) => Object.fromEntries(RACE_FEATURES.map((name, column) => [name, row[column]]));
const randomTracks = (count, seed, pieces = 10) => randomDesigns(new RacetrackEnv({ pieces }), count, seed);

const reckless = (seed) => {
  const random = new Random(seed);
  return {
    drive(_view, controls) {
      if (random.next() < 0.2) controls.throttle = random.pick([1, 1, 1, 9, -1, Number.NaN]);
      if (random.next() < 0.2) controls.steering = random.pick([0, 0, 0.3, -0.3, 1, -Infinity, Number.NaN]);
    },
  };
};

describe('the race evaluator', () => {
  it('gives 40 windows for a full race, the first being the countdown', () => {
    const windows = raceWindows(LONG, 0);
    expect(windows).toHaveLength(40);
    expect(named(windows[0])).toMatchObject({
      playerStanding: -1,
      playerSpeed: 0,
      playerIsGrounded: 1,
      visibleBotCount: 3,
      botStanding: expect.closeTo(-1),
    });
  });

  it('gives fewer for a finished race, and copes with 1,500 tiles', () => {
    expect(raceWindows(SHORT, 0).length).toBeLessThan(20);
    expect(named(raceWindows(SHORT, 0).at(-1)).playerLap).toBe(2);
    expect(raceWindows(circuit(Array(250).fill('loop'), 750), 0)).toHaveLength(40);
  });

  it('depends on the track and the seed alone', () => {
    const evaluator = raceEvaluator();
    const [first] = evaluator.evaluate([WITH_LOOP], 0);
    expect(evaluator.evaluate([WITH_BRIDGE, WITH_LOOP], 0)[1]).toEqual(first);
    expect(evaluator.evaluate([WITH_LOOP], 1)[0]).not.toEqual(first);
  });

  it('shows loops and bridges in their own features', () => {
    const shows = (track) =>
      ['playerIsLooping', 'visibleLoopCount', 'playerIsMidAir'].map((name) =>
        raceWindows(track, 0).some((row) => named(row)[name] > 0),
      );
    expect(shows(SHORT)).toEqual([false, false, false]);
    expect(shows(WITH_LOOP)).toEqual([true, true, false]);
    expect(shows(WITH_BRIDGE)).toEqual([false, false, true]);
  });

  it('follows a custom driver, and gives 0 for opponents out of sight', () => {
    const [{ windows }] = raceEvaluator({ driver: holding(0.25) }).evaluate([LONG], 0);
    const last = named(windows.at(-1));
    expect(last).toMatchObject({ playerGasPedal: 0.25, playerStanding: 4, visibleBotCount: 0 });
    expect(last.playerSpeed).toBeCloseTo(69 / 4);
    for (const name of RACE_FEATURES) if (name.startsWith('bot')) expect(last[name]).toBe(0);
  });

  it('draws the driven line from the same race', () => {
    const line = drivenLine(SHORT, 3, { driver: reckless });
    const states = run(new Race(SHORT, 3, { driver: reckless }), 120);
    expect(line.slice(1).map(({ x, y }) => [x, y])).toEqual(states.map(({ x, y }) => [x, y]));
    expect([line[0].time, line.at(-1).time]).toEqual([0, 120]);
  });

  it('stays finite and between the barriers, on any track and however it is driven', () => {
    const property = (seed, pieces, driver) => {
      const [track] = randomTracks(1, seed, pieces);
      expect(raceWindows(track, seed, { driver }).flat().every(Number.isFinite)).toBe(true);
      const { tiles } = new Course(track);
      const apart = (tile, { x, y }) => Math.max(Math.abs(x - centreX(tile)), Math.abs(y - centreY(tile)));
      const onCourse = (point) => tiles.some((tile) => apart(tile, point) <= TILE_SIZE / 2 + 1e-9);
      expect(drivenLine(track, seed, { driver }).every(onCourse)).toBe(true);
      const states = run(new Race(track, seed, { driver }), 120);
      expect(states.every((state) => Math.abs(state.offset) < BARRIER_OFFSET)).toBe(true);
    };
    const drivers = fc.constantFrom(undefined, reckless);
    fc.assert(fc.property(fc.nat(), fc.integer({ min: 1, max: 20 }), drivers, property), { numRuns: 60 });
  });
});

describe('against the human telemetry', () => {
  needsShared();

  it('has every mean within 1 standard deviation, and the median gap under 0.35', async () => {
    const corpus = await loadCorpus(shared('data/again/solid.csv'));
    expect(corpus.features).toEqual(RACE_FEATURES);
    // Other tracks than the script's, on which the constants were chosen.
    const tracks = randomTracks(200, 2);
    expect(tracks).toHaveLength(200);
    const rows = featureGaps(
      tracks.flatMap((track, seed) => raceWindows(track, seed)),
      corpus.sessions.flatMap((session) => session.windows),
      corpus.features,
    );
    expect(rows.filter((row) => !(row.gap < 1))).toEqual([]);
    expect(median(rows.map((row) => row.gap))).toBeLessThan(0.35);
  });
});
