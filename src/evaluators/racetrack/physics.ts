import type { Car, Clock, Controls } from './car.ts';

// Measured from the Solid Rally telemetry: see docs/race.md.
const TOP_SPEED = 69;
const GRASS_SPEED = 23;
/** The share of the gap to its final speed that the car closes in a second. */
const DRAG = 0.95;
const THRUST = TOP_SPEED * DRAG;
const GRASS_DRAG = THRUST / GRASS_SPEED;
const WHEEL_RATE = 3;
/** Radians a second. */
export const FULL_LOCK_YAW = (94 * Math.PI) / 180;

/** Extra drag at full lock, which brings cornering speed down to the measured range. */
const TYRE_SCRUB = 0.55;
const REVERSE_SHARE = 0.35;
/** Below this speed the turning circle, and not the yaw rate, limits a turn. */
const FULL_YAW_SPEED = 15;
/** The most sideways speed that the tyres take away in a second. */
const ROAD_GRIP = 85;
const GRASS_GRIP = 55;

const limited = (value: number): number => (value > 1 ? 1 : value < -1 ? -1 : value || 0);

export function applyControls(car: Car, controls: Controls, clock: Clock): void {
  const reach = WHEEL_RATE * clock.stepSeconds;
  const change = limited(controls.steering) - car.steering;
  car.steering += change > reach ? reach : Math.max(change, -reach);
  car.throttle = limited(controls.throttle);
}

/** Moves a car over open ground for one step. In the air it keeps its velocity and heading. */
export function move(car: Car, clock: Clock): void {
  const seconds = clock.stepSeconds;
  if (car.midAir) car.yawRate = 0;
  else {
    let forward = car.velocityX * car.headingX + car.velocityY * car.headingY;
    car.yawRate = -car.steering * FULL_LOCK_YAW * limited(forward * (1 / FULL_YAW_SPEED));

    // A rotation written as a ratio keeps the heading's length and needs no sine.
    const half = 0.5 * car.yawRate * seconds;
    const scale = 1 / (1 + half * half);
    const cos = (1 - half * half) * scale;
    const sin = 2 * half * scale;
    const headingX = car.headingX * cos - car.headingY * sin;
    const headingY = car.headingX * sin + car.headingY * cos;

    const grip = (car.offRoad ? GRASS_GRIP : ROAD_GRIP) * seconds;
    const sideways = car.velocityY * headingX - car.velocityX * headingY;
    const slide = sideways > grip ? sideways - grip : sideways < -grip ? sideways + grip : 0;

    const thrust = THRUST * car.throttle * (car.throttle < 0 && forward <= 0 ? REVERSE_SHARE : 1);
    const drag = ((car.offRoad ? GRASS_DRAG : DRAG) + TYRE_SCRUB * car.steering * car.steering) * seconds;
    // The trapezoid rule gives nearly the same speeds at any step length.
    forward = (forward * (1 - 0.5 * drag) + thrust * seconds) / (1 + 0.5 * drag);

    car.headingX = headingX;
    car.headingY = headingY;
    car.velocityX = forward * headingX - slide * headingY;
    car.velocityY = forward * headingY + slide * headingX;
  }
  car.x += car.velocityX * seconds;
  car.y += car.velocityY * seconds;
}
