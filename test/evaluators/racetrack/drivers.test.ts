import { createHash } from 'node:crypto';
import { mean, standardDeviation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { SOLID_RALLY_CLUSTERS } from '../../../src/affect/corpus/solid-rally.ts';
import { randomDesigns } from '../../../src/core/rollout.ts';
import { RacetrackEnv } from '../../../src/envs/racetrack/env.ts';
import { DRIVERS } from '../../../src/evaluators/racetrack/drivers.ts';
import { raceWindows } from '../../../src/evaluators/racetrack/evaluator.ts';
import { RACE_FEATURES } from '../../../src/evaluators/racetrack/features.ts';
import { humanDriver } from '../../../src/evaluators/racetrack/human-driver.ts';
import { clusterWindows, featureGaps } from '../../../src/evaluators/racetrack/realism.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { alone, circuit, LONG, run } from './circuits.ts';

const FLAWLESS = {
  straightSpeed: 65,
  cornerSpeed: 30,
  brakeSeconds: 0.8,
  turnInSeconds: 0.2,
  cornerCut: 0,
  steeringGain: 1.5,
  reactionSeconds: 0,
  avoidRange: 60,
  weave: 0,
  weaveSeconds: 0.6,
  swervesAMinute: 0,
  swerveSeconds: 0.9,
  stuckAMinute: 0,
  frameSeconds: 0.02,
};
const OVAL = circuit(Array(4).fill('straight'));
// The fit's seeds start at a million.
const TRACKS = randomDesigns(new RacetrackEnv({ pieces: 10 }), 200, 1);
const FITTED = Object.keys(SOLID_RALLY_CLUSTERS);

const flawed = (changes) => humanDriver({ ...FLAWLESS, ...changes });
const races = (driver, count, stepsPerSecond = 5) =>
  TRACKS.slice(0, count).flatMap((track, seed) => raceWindows(track, seed, { driver, stepsPerSecond }));
const meanOf = (windows, feature) => mean(windows.map((row) => row[RACE_FEATURES.indexOf(feature)]));

describe.each([5, 7, 60])('a human-like driver at %i steps a second', (rate) => {
  const drive = (track, changes, seconds) => run(alone(track, flawed(changes), rate), seconds);

  it('brakes before a corner, and stays on the road', () => {
    const states = drive(OVAL, {}, 14);
    const entry = states.findIndex((state) => state.tile.turn !== 0);
    const approach = states.slice(0, entry);
    expect(Math.max(...approach.map((state) => state.speed))).toBeGreaterThan(60);
    expect(approach.some((state) => state.throttle < 0)).toBe(true);
    expect(states[entry].speed).toBeLessThan(40);
    expect(states.some((state) => state.offRoad)).toBe(false);
  });

  it('takes the inside of a corner', () => {
    const inside = (cornerCut) =>
      mean(drive(OVAL, { cornerCut }, 12).flatMap(({ tile, offset }) => (tile.turn ? [offset] : [])));
    expect(inside(5) - inside(0)).toBeGreaterThan(3);
  });

  it('steers round a slow opponent that it would otherwise hit', () => {
    const hits = (avoidRange) => {
      const race = alone(LONG, flawed({ avoidRange }), rate);
      const tile = race.course.tiles[2];
      let crashed = false;
      while (race.car.tilesDriven < 3 && !race.over) {
        Object.assign(race.opponents[0], { tile, tilesDriven: 2, x: tile.entryX + 50, y: 0.5 });
        Object.assign(race.opponents[0], { headingX: 1, headingY: 0, velocityX: 0, velocityY: 0 });
        race.step();
        crashed ||= race.car.crashing;
      }
      return crashed;
    };
    expect([hits(0), hits(90)]).toEqual([true, false]);
  });

  it('acts a reaction time late', () => {
    const startsAt = (reactionSeconds) =>
      drive(LONG, { reactionSeconds }, 2).findIndex((state) => state.throttle > 0.5) / rate;
    expect(startsAt(0)).toBe(0);
    expect(Math.abs(startsAt(0.6) - 0.6)).toBeLessThan(1 / rate);
  });

  it('weaves on a straight', () => {
    const wobble = (weave) =>
      standardDeviation(
        drive(LONG, { weave }, 20)
          .slice(4 * rate)
          .map((state) => state.steering),
      );
    expect(wobble(0)).toBeLessThan(0.01);
    expect(wobble(0.3)).toBeGreaterThan(0.15);
  });

  it('swerves off the road, and comes back', () => {
    const states = drive(LONG, { swervesAMinute: 4 }, 40);
    const leaves = states.findIndex((state) => state.offRoad);
    expect(leaves).toBeGreaterThan(0);
    expect(states.slice(leaves, leaves + 5 * rate).some((state) => !state.offRoad)).toBe(true);
  });

  it('gets stuck at a barrier, is respawned and drives on', () => {
    const states = drive(LONG, { stuckAMinute: 1 }, 80);
    const rescue = states.findIndex((state) => state.respawned);
    expect(Math.abs(states[rescue - 1].offset)).toBeGreaterThan(24);
    expect(states[rescue + 3 * rate].speed).toBeGreaterThan(45);
  });
});

describe('the built-in drivers', () => {
  it('keep the checkpoint race to the bit, as published results depend on it', () => {
    const digest = createHash('md5').update(JSON.stringify(races(DRIVERS.checkpoint, 200)));
    expect(digest.digest('hex')).toBe('20bba4ac8ac8c911effb04a734a34dde');
  });

  it.each(FITTED)('%s: a seed fixes the race, and hardly moves the skill', (name) => {
    const play = (seed, track = OVAL) => raceWindows(track, seed, { driver: DRIVERS[name] });
    expect(play(1)).toEqual(play(1));
    expect(play(2)).not.toEqual(play(1));
    const speeds = [0, 1, 2, 3, 4, 5, 6, 7].map((seed) =>
      meanOf(
        TRACKS.slice(0, 10).flatMap((track) => play(seed, track)),
        'playerSpeed',
      ),
    );
    expect(standardDeviation(speeds) / mean(speeds)).toBeLessThan(0.05);
  });

  it.each(FITTED)('%s: drives at much the same speed at any step rate', (name) => {
    const [coarse, fine] = [5, 60].map((rate) => meanOf(races(DRIVERS[name], 12, rate), 'playerSpeed'));
    expect(Math.abs(fine / coarse - 1)).toBeLessThan(0.1);
  });

  it("count distance a frame at their own players' frame rate", () => {
    const windows = races(flawed({}), 1);
    expect(meanOf(windows, 'playerDeltaDistance') / meanOf(windows, 'playerSpeed')).toBeCloseTo(0.02, 9);
  });

  it.each(['excited', 'unexcited'])(
    '%s beats the beginners in speed, standing and time off the road',
    (name) => {
      const [expert, beginner] = [name, 'beginners'].map((driver) => races(DRIVERS[driver], 100));
      const lead = (feature) => meanOf(expert, feature) - meanOf(beginner, feature);
      expect(lead('playerSpeed')).toBeGreaterThan(5);
      expect(lead('playerStanding')).toBeLessThan(-1);
      expect(lead('playerIsOffRoad')).toBeLessThan(-0.05);
    },
  );
});

describe("against each cluster's telemetry", () => {
  needsShared();

  async function gapsOf(name, tracks) {
    const { sessions, features } = await loadCorpus(shared('data/again/solid.csv'));
    const windows = tracks.flatMap((track, seed) => raceWindows(track, seed, { driver: DRIVERS[name] }));
    const rows = featureGaps(windows, clusterWindows(sessions, SOLID_RALLY_CLUSTERS[name]), features);
    return rows.filter(({ feature }) => feature.startsWith('player'));
  }

  // These tracks are nearly twice as long as the people's circuit, so the experts finish fewer laps.
  it.each([
    ['beginners', []],
    ['excited', ['playerLap']],
    ['unexcited', ['playerLap']],
  ])('%s: player features lie within 0.5 standard deviations, except %j', async (name, misses) => {
    const rows = await gapsOf(name, TRACKS);
    expect(rows.filter(({ gap }) => !(gap < 0.5)).map(({ feature }) => feature)).toEqual(misses);
    expect(Math.max(...rows.map(({ gap }) => gap))).toBeLessThan(0.65);
  });

  it.each(FITTED)("%s: so does the lap, on tracks as long as the people's circuit", async (name) => {
    const rows = await gapsOf(name, randomDesigns(new RacetrackEnv({ pieces: 4 }), 50, 1));
    expect(rows.find(({ feature }) => feature === 'playerLap').gap).toBeLessThan(0.5);
  });
});

it('refuses a corpus without the cluster', () => {
  expect(() => clusterWindows([{ windows: [[1]] }], '2')).toThrow(/no player in cluster 2/);
});
