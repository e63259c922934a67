import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { Car } from '../../../src/evaluators/racetrack/car.ts';
import { Course, TILE_SIZE } from '../../../src/evaluators/racetrack/course.ts';
import { checkpointChaser } from '../../../src/evaluators/racetrack/driver.ts';
import { Race } from '../../../src/evaluators/racetrack/race.ts';
import { seesCar, visibleLoops } from '../../../src/evaluators/racetrack/sight.ts';
import { holding, LONG, run, SHORT, started, WITH_BRIDGE, WITH_LOOP } from './circuits.ts';

describe('a race', () => {
  it('holds every car through the countdown', () => {
    const race = new Race(LONG, 1);
    const grid = race.opponents.map((car) => car.x);
    for (const state of run(race, 3)) expect(state).toMatchObject({ speed: 0, standing: -1 });
    expect(race.opponents.map((car) => car.x)).toEqual(grid);
    expect(run(race, 1).at(-1).speed).toBeGreaterThan(20);
  });

  it('puts a checkpoint at the end of each piece', () => {
    const ends = new Course(WITH_LOOP).tiles.map((tile) => [tile.checkpointX, tile.checkpointY]);
    expect(ends.slice(0, 7).map((end) => end.map((value) => value / TILE_SIZE))).toEqual([
      ...[0.5, 1.5, 4.5, 4.5, 4.5, 5.5].map((x) => [x, 0]),
      [6, 0.5],
    ]);
  });

  it('ranks the cars by how far they have come', () => {
    const race = started(LONG, holding(1));
    expect(run(race, 0.2).at(-1).standing).toBe(4);
    race.car.x += 60;
    run(race, 40);
    const cars = [race.car, ...race.opponents].sort((a, b) => b.x - a.x);
    expect(cars.map((car) => car.standing)).toEqual([1, 2, 3, 4]);
    expect(race.car.standing).toBe(1);
  });

  it('ends after three laps', () => {
    const race = new Race(SHORT, 1);
    const laps = run(race, 200).map((state) => state.lap);
    expect([...new Set(laps)]).toEqual([0, 1, 2, 3]);
    expect(laps.indexOf(3)).toBe(laps.length - 1);
    expect(race.time).toBeLessThan(60);
  });

  it('ends after 120 s, when the opponents have finished ahead of a parked player', () => {
    const race = new Race(SHORT, 1, { driver: holding(0) });
    run(race, 200);
    race.step();
    expect(race.time).toBe(120);
    expect(race.opponents.map((car) => car.finished)).toEqual([true, true, true]);
    expect([...race.opponents.map((car) => car.standing).sort(), race.car.standing]).toEqual([1, 2, 3, 4]);
  });

  it('counts no lap for backing over the line and driving on', () => {
    const race = started(LONG, () => ({
      drive: (_view, controls) => Object.assign(controls, { throttle: race.time < 5 ? -1 : 1 }),
    }));
    expect(run(race, 8).some((state) => state.tilesDriven < 0)).toBe(true);
    expect(race.car.tilesDriven).toBeGreaterThan(0);
    expect(race.car.lap).toBe(0);
  });

  it('replays exactly from recorded controls', () => {
    const log = [];
    const recorder = (seed) => ({
      drive(view, controls) {
        checkpointChaser(seed).drive(view, controls);
        log.push({ ...controls });
      },
    });
    const replayer = () => ({ drive: (_view, controls) => Object.assign(controls, log.shift()) });
    const path = (driver) =>
      run(started(WITH_LOOP, driver, 60), 30).map(({ x, y, height }) => [x, y, height]);
    const played = path(recorder);
    expect(path(replayer)).toEqual(played);
  });

  it('uses no function whose rounding differs between JavaScript engines', () => {
    const folder = new URL('../../../src/evaluators/racetrack/', import.meta.url);
    for (const name of readdirSync(folder)) {
      const source = readFileSync(new URL(name, folder), 'utf8');
      expect(source).not.toMatch(/Math\.(?!(sqrt|abs|min|max|sign|floor|round)\()\w+\(| \*\* /);
    }
  });

  it.each([0, 4, 7.5, 241, Number.NaN])('refuses %d steps a second', (stepsPerSecond) => {
    expect(() => new Race(SHORT, 1, { stepsPerSecond })).toThrow(InputError);
  });
});

describe('sight', () => {
  const at = (x, y = 0, height = 0) => Object.assign(new Car(new Course(LONG).tiles[0]), { x, y, height });

  it('takes in cars ahead, but none behind, far to the side or far away', () => {
    const seen = [at(80), at(-40), at(10, 80), at(600)].map((car) => seesCar(at(0), car, new Course(LONG)));
    expect(seen).toEqual([true, false, false, false]);
  });

  it('is blocked by a bridge, but not from on top of it', () => {
    const middle = 3 * TILE_SIZE;
    const north = { headingX: 0, headingY: 1 };
    const beside = Object.assign(at(middle, -60), north);
    expect(seesCar(beside, at(middle, 60), new Course(LONG))).toBe(true);
    expect(seesCar(beside, at(middle, 60), new Course(WITH_BRIDGE))).toBe(false);
    expect(seesCar(at(middle - 50, 0, 12), at(middle + 50, 0, 12), new Course(WITH_BRIDGE))).toBe(true);
  });

  it('counts a loop until it is passed', () => {
    expect([0, 4 * TILE_SIZE].map((x) => visibleLoops(at(x), new Course(WITH_LOOP)))).toEqual([1, 0]);
  });
});
