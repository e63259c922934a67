import { InputError, quote } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import type { Racetrack } from '../../envs/racetrack/track.ts';
import { Car, type Controls } from './car.ts';
import { collideCars } from './collisions.ts';
import { Course } from './course.ts';
import { checkpointChaser, type Driver, type DriverFactory, type DriverView } from './driver.ts';
import { rideLoop } from './loop.ts';
import { Opponent } from './opponent.ts';
import { applyControls, move } from './physics.ts';
import { meetTerrain } from './terrain.ts';

export const LAPS = 3;
export const COUNTDOWN_SECONDS = 3;
/** The countdown is part of it. */
const TIME_LIMIT_SECONDS = 120;

/** The corpus gives `*Delta*` features per rendered frame. This is its mean distance a frame over its mean speed. */
const FRAME_SECONDS = 0.029;

const FEWEST_STEPS_A_SECOND = 5;
const MOST_STEPS_A_SECOND = 240;

/** Places on the start tile, from its centre. The player starts last. */
const PLAYER_SLOT = { x: -36, y: -3 };
const OPPONENT_SLOTS = [
  { x: -12, y: 4.5, pace: 1.08 },
  { x: -20, y: -4.5, pace: 1 },
  { x: -28, y: 0, pace: 0.92 },
];
/** The seed moves each opponent's pace by up to this much either way. */
const PACE_SPREAD = 0.02;

export interface RaceOptions {
  /** Drives the player's car. The default chases checkpoints. */
  readonly driver?: DriverFactory;
  /** 5 by default, which is enough for scoring; a person at the wheel wants about 60. */
  readonly stepsPerSecond?: number;
}

/**
 * One race, advanced a fixed step at a time. A step allocates nothing and uses only exactly rounded
 * arithmetic, so the same track, seed and controls give the same race in every JavaScript engine.
 */
export class Race implements DriverView {
  readonly course: Course;
  /** The player's car. */
  readonly car: Car;
  readonly opponents: readonly Car[];
  readonly stepsPerSecond: number;
  stepSeconds = 0;
  steps = 0;
  readonly #cars: readonly Car[];
  readonly #rivals: Opponent[] = [];
  readonly #driver: Driver;
  readonly #controls: Controls = { throttle: 0, steering: 0 };
  #finishers = 0;

  constructor(track: Racetrack, seed: number, options: RaceOptions = {}) {
    const { driver = checkpointChaser, stepsPerSecond: rate = FEWEST_STEPS_A_SECOND } = options;
    if (!Number.isInteger(rate) || rate < FEWEST_STEPS_A_SECOND || rate > MOST_STEPS_A_SECOND) {
      throw new InputError(
        `stepsPerSecond cannot be ${quote(rate)}. Give a whole number from ${FEWEST_STEPS_A_SECOND} to ${MOST_STEPS_A_SECOND}.`,
      );
    }
    this.stepsPerSecond = rate;
    this.stepSeconds = 1 / rate;
    this.course = new Course(track);
    this.#driver = driver(seed);
    this.#cars = [PLAYER_SLOT, ...OPPONENT_SLOTS].map((slot) => {
      const car = new Car(this.course.tiles[0]);
      car.x = slot.x;
      car.y = slot.y;
      meetTerrain(car, this.course, this);
      return car;
    });
    this.car = this.#cars[0];
    this.opponents = this.#cars.slice(1);
    const random = new Random(seed, 'opponents');
    for (const slot of OPPONENT_SLOTS) {
      const rival = new Opponent();
      rival.lane = slot.y;
      rival.pace = slot.pace + PACE_SPREAD * (2 * random.next() - 1);
      this.#rivals.push(rival);
    }
  }

  /** Seconds since the countdown began. */
  get time(): number {
    return this.steps / this.stepsPerSecond;
  }

  get frameSeconds(): number {
    return this.#driver.frameSeconds ?? FRAME_SECONDS;
  }

  get over(): boolean {
    return this.car.finished || this.steps >= TIME_LIMIT_SECONDS * this.stepsPerSecond;
  }

  /** Does nothing once the race is over. */
  step(): void {
    if (this.over || ++this.steps <= COUNTDOWN_SECONDS * this.stepsPerSecond) return;
    const cars = this.#cars;
    const { course } = this;
    this.#driver.drive(this, this.#controls);
    applyControls(this.car, this.#controls, this);
    for (let index = 1; index < cars.length; index++) {
      const rival = this.#rivals[index - 1];
      rival.drive(cars[index], course);
      applyControls(cars[index], rival, this);
    }
    for (let index = 0; index < cars.length; index++) {
      const car = cars[index];
      car.respawned = false;
      if (car.crashing) car.crashSeconds -= this.stepSeconds;
      if (car.looping) rideLoop(car, this);
      else move(car, this);
    }
    collideCars(cars, this);
    for (let index = 0; index < cars.length; index++) {
      if (!cars[index].looping) meetTerrain(cars[index], course, this);
    }
    this.#rank();
  }

  /** Cars that have finished keep their places; the others follow by distance driven. */
  #rank(): void {
    const cars = this.#cars;
    for (let index = 0; index < cars.length; index++) {
      const car = cars[index];
      if (car.finished) continue;
      const progress = car.tilesDriven + car.tileShare;
      car.standing = this.#finishers + 1;
      for (let earlier = 0; earlier < index; earlier++) {
        const other = cars[earlier];
        if (other.finished) continue;
        if (other.tilesDriven + other.tileShare >= progress) car.standing++;
        else other.standing++;
      }
    }
    for (let index = 0; index < cars.length; index++) {
      if (cars[index].lap < LAPS || cars[index].finished) continue;
      cars[index].finished = true;
      this.#finishers++;
    }
  }
}
