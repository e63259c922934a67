import type { Car, Controls } from './car.ts';
import { type Course, TILE_SIZE, TURN_RADIUS } from './course.ts';
import { FULL_LOCK_YAW } from './physics.ts';

/** The telemetry never shows an opponent's pedal above this. */
const MOST_THROTTLE = 0.8;
const STRAIGHT_SPEED = 48;
const CORNER_SPEED = 35;
const PEDAL_GAIN = 0.04;
const HOLDING_THROTTLE = 0.6;
const HEADING_GAIN = 1.8;
const LANE_GAIN = 0.045;
const STEER_AHEAD = 0.2 / TILE_SIZE;
const BRAKE_AHEAD = 0.8 / TILE_SIZE;
const LOCK_FOR_TURN = 1 / (TURN_RADIUS * FULL_LOCK_YAW);

/** A computer rival: it keeps to its lane and slows for corners. */
export class Opponent implements Controls {
  throttle = 0;
  steering = 0;
  /** Distance to the left of the centre line. */
  lane = 0;
  /** Its speeds, against those of an average rival. */
  pace = 1;

  drive(car: Car, course: Course): void {
    const here = car.tile.turn;
    const next = course.after(car.tile).turn;
    const turn = car.tileShare + car.speed * STEER_AHEAD > 1 ? next : here;
    const cornering = here !== 0 || (next !== 0 && car.tileShare + car.speed * BRAKE_AHEAD > 1);
    const wantedSpeed = this.pace * (cornering ? CORNER_SPEED : STRAIGHT_SPEED);
    const throttle = HOLDING_THROTTLE + PEDAL_GAIN * (wantedSpeed - car.speed);
    this.throttle = Math.min(throttle, MOST_THROTTLE);
    const veersLeft = car.roadX * car.headingY - car.roadY * car.headingX;
    this.steering =
      HEADING_GAIN * veersLeft + LANE_GAIN * (car.offset - this.lane) - turn * car.speed * LOCK_FOR_TURN;
  }
}
