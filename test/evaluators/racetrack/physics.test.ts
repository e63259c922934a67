import { describe, expect, it } from 'vitest';
import { CAR_RADIUS, Car } from '../../../src/evaluators/racetrack/car.ts';
import { collideCars } from '../../../src/evaluators/racetrack/collisions.ts';
import { BARRIER_OFFSET, Course, TILE_SIZE } from '../../../src/evaluators/racetrack/course.ts';
import { applyControls, move } from '../../../src/evaluators/racetrack/physics.ts';
import { alone, holding, LONG, run, WITH_BRIDGE, WITH_LOOP } from './circuits.ts';

const newCar = (state) => Object.assign(new Car(new Course(LONG).tiles[0]), state);
const most = (states, key) => Math.max(...states.map((state) => state[key]));

describe.each([10, 60])('the measured figures, at %i steps a second', (rate) => {
  it('accelerates to 25, 43 and 52, and tops out at 69', () => {
    const race = alone(LONG, holding(1), rate);
    for (const speed of [25, 43, 52]) expect(Math.abs(run(race, 0.5).at(-1).speed - speed)).toBeLessThan(1.5);
    expect(run(race, 8).at(-1).speed).toBeCloseTo(69, 0);
  });

  it('turns the wheel at 3 a second, and corners at 94 degrees and 40 to 45 units a second', () => {
    const car = newCar();
    const clock = { stepSeconds: 1 / rate };
    for (let step = 1; step <= 6 * rate; step++) {
      applyControls(car, { throttle: 1, steering: 1 }, clock);
      move(car, clock);
      if (step === rate / 5) expect(car.steering).toBeCloseTo(0.6);
    }
    expect((car.yawRate * 180) / Math.PI).toBeCloseTo(-94);
    expect(Math.abs(Math.hypot(car.velocityX, car.velocityY) - 42.5)).toBeLessThan(2.5);
  });
});

describe.each([5, 60])('a car, at %i steps a second', (rate) => {
  it('slows to 23 on grass', () => {
    const race = alone(LONG, holding(1), rate);
    Object.assign(race.car, { y: 15, velocityX: 69 });
    expect(run(race, 4).at(-1)).toMatchObject({ offRoad: true, speed: expect.closeTo(23, 1) });
  });

  it('slides when it turns too fast for its grip', () => {
    const slide = (speed) => {
      const car = newCar({ velocityX: speed, steering: 1 });
      move(car, { stepSeconds: 1 / rate });
      return Math.abs(car.velocityY * car.headingX - car.velocityX * car.headingY);
    };
    expect(slide(30)).toBeCloseTo(0);
    expect(slide(69)).toBeGreaterThan(20 / rate);
  });

  it('brakes, then reverses', () => {
    const race = alone(LONG, holding(-1), rate);
    race.car.velocityX = 60;
    expect(run(race, 1).at(-1).velocityX).toBeLessThan(0);
  });

  it('crashes into a barrier, is held by it, and respawns on the road', () => {
    const race = alone(LONG, holding(1), rate);
    Object.assign(race.car, { headingX: 0, headingY: 1, velocityY: 69 });
    const states = run(race, 5);
    expect(most(states, 'y')).toBe(BARRIER_OFFSET - CAR_RADIUS);
    expect(states.some((state) => state.crashing)).toBe(true);
    expect(states.filter((state) => state.respawned)).toMatchObject([{ y: 0, headingX: 1, speed: 0 }]);
    expect(race.car.speed).toBeGreaterThan(20);
  });

  it('is left in peace when parked', () => {
    expect(run(alone(LONG, holding(0), rate), 5).some((state) => state.respawned)).toBe(false);
  });

  it('is boosted to 130 round a loop 37 high', () => {
    const states = run(alone(WITH_LOOP, holding(1), rate), 8);
    const looping = states.filter((state) => state.looping);
    expect(most(looping, 'speed')).toBe(130);
    expect(most(looping, 'height')).toBeGreaterThan(31);
    expect(most(looping, 'height')).toBeLessThanOrEqual(37);
    expect(states.at(-1)).toMatchObject({ looping: false, height: 0 });
  });

  it('cannot drive back into a loop', () => {
    const race = alone(WITH_LOOP, holding(1), rate);
    const tile = race.course.after(race.course.loops[0]);
    Object.assign(race.car, { tile, x: tile.entryX + 30, headingX: -1 });
    expect(Math.min(...run(race, 3).map((state) => state.x))).toBe(tile.entryX);
  });

  it('flies off a bridge when fast, and lands', () => {
    const airSeconds = (states) => states.filter((state) => state.midAir).length / rate;
    const fast = run(alone(WITH_BRIDGE, holding(1), rate), 10);
    const slow = run(alone(WITH_BRIDGE, holding(0.2), rate), 45);
    expect(most(slow, 'height')).toBeCloseTo(12, 0);
    expect(airSeconds(fast)).toBeGreaterThan(airSeconds(slow) + 0.5);
    expect(fast.find((state) => state.x > 5 * TILE_SIZE)).toMatchObject({ midAir: false, height: 0 });
  });
});

describe('collisions', () => {
  // The first car has jumped clean over the second within one step.
  const meet = (second) => {
    const cars = [newCar({ x: 6, velocityX: 60 }), newCar(second)];
    collideCars(cars, { stepSeconds: 0.2 });
    return cars;
  };

  it('keep cars from passing through each other, and conserve momentum', () => {
    const [a, b] = meet({});
    expect(b.x - a.x).toBeCloseTo(2 * CAR_RADIUS);
    expect(a.velocityX + b.velocityX).toBeCloseTo(60);
    expect(b.velocityX).toBeGreaterThan(a.velocityX);
    expect([a.crashing, b.crashing]).toEqual([true, true]);
  });

  it.each([{ y: 5 }, { height: 6 }, { x: 11 }])('spare a car at %o', (place) => {
    expect(meet(place)[0]).toMatchObject({ x: 6, velocityX: 60, crashSeconds: 0 });
  });
});
