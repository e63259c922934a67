import type { Race } from '../../../play/scenery.ts';
import { shortestTurn } from '../angles.ts';

/** Where a car is drawn. Angles are radians: `yaw` from the east to the left, `pitch` nose up. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly yaw: number;
  readonly pitch: number;
  readonly speed: number;
  readonly steering: number;
}

/** Shows one race in a box. Poses have the player's first; `seconds` is the race's time. */
export interface View {
  draw(poses: readonly Pose[], seconds: number): void;
  dispose(): void;
}

/** How much of the way to its slope a car tips in a step, so that a ramp's foot is no jolt. */
const TIPPING = 0.35;

function poseOf(car: Race['car'], before?: Pose): Pose {
  const { x, y, height, speed, steering } = car;
  const forward = car.velocityX * car.headingX + car.velocityY * car.headingY;
  const slope = Math.abs(forward) > 0.1 ? Math.atan(car.climbRate / forward) : (before?.pitch ?? 0);
  // A respawn or a shove can give a slope that no ramp has.
  const tipped = Math.max(-0.5, Math.min(0.5, slope));
  const pitch = car.looping
    ? car.pitch
    : tipped + (1 - TIPPING) * shortestTurn(tipped, before?.pitch ?? tipped);
  return { x, y, height, speed, steering, pitch, yaw: Math.atan2(car.headingY, car.headingX) };
}

/** Every car's last two poses, so that frames can fall between steps. */
export class Poses {
  readonly #cars: readonly Race['car'][];
  #before: readonly Pose[];
  #latest: readonly Pose[];

  constructor(race: Race) {
    this.#cars = [race.car, ...race.opponents];
    this.#latest = this.#cars.map((car) => poseOf(car));
    this.#before = this.#latest;
  }

  stepped(): void {
    const before = this.#latest;
    this.#latest = this.#cars.map((car, at) => poseOf(car, before[at]));
    this.#before = this.#cars.map((car, at) => (car.respawned ? this.#latest : before)[at]);
  }

  at(between: number): Pose[] {
    return this.#latest.map((to, at) => {
      const from = this.#before[at];
      const mix = (key: keyof Pose): number => from[key] + (to[key] - from[key]) * between;
      const turn = (key: keyof Pose): number => from[key] + shortestTurn(from[key], to[key]) * between;
      return {
        x: mix('x'),
        y: mix('y'),
        height: mix('height'),
        speed: mix('speed'),
        steering: mix('steering'),
        yaw: turn('yaw'),
        pitch: turn('pitch'),
      };
    });
  }
}
