import type { Car, Clock, Controls } from './car.ts';
import type { Course } from './course.ts';

export type { Controls };

/** What a driver may look at. The same object is shown at every step, with the cars' current state. */
export interface DriverView extends Clock {
  readonly car: Readonly<Car>;
  readonly opponents: readonly Readonly<Car>[];
  readonly course: Course;
}

/** A driving policy. It is asked once a step after the countdown; `controls` keep their last values. */
export interface Driver {
  /** The length of a frame on this player's computer, which scales the `*Delta*` features and nothing else. */
  readonly frameSeconds?: number;
  drive(view: DriverView, controls: Controls): void;
}

/** Makes a fresh driver for each race. The same seed must give the same driving. */
export type DriverFactory = (seed: number) => Driver;

const STEERING_GAIN = 2.2;
const CRUISING_THROTTLE = 0.8;
/** How far the pedal comes up at full lock. */
const LIFT = 0.1;

const chaser: Driver = {
  drive({ car }, controls) {
    const toX = car.furthestTile.checkpointX - car.x;
    const toY = car.furthestTile.checkpointY - car.y;
    const ahead = toX * car.headingX + toY * car.headingY;
    const right = toX * car.headingY - toY * car.headingX;
    const wanted = STEERING_GAIN * right;
    const steering = Math.abs(wanted) < ahead ? wanted / ahead : right < 0 ? -1 : 1;
    controls.steering = steering;
    controls.throttle = CRUISING_THROTTLE - LIFT * Math.abs(steering);
  },
};

/** Steers at the next checkpoint, blind to grass and opponents, and never brakes. */
export const checkpointChaser: DriverFactory = () => chaser;
