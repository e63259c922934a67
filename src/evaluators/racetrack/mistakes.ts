import { Random } from '../../core/random.ts';
import type { Car, Controls } from './car.ts';

/** People look and decide this often, whatever the race's step. */
export const GLANCE_SECONDS = 0.2;
/** More than a race uses at the fitted rates; after that the draws repeat. */
const DRAWS = 256;
const SWERVE_LOCK = 0.7;
/** A lost driver who meets no barrier recovers after this long. */
const LOST_SECONDS = 9;

export interface Flaws {
  /** How far the wheel swings to either side of where it should be, 0..1. */
  readonly weave: number;
  /** The mean length of one swing. */
  readonly weaveSeconds: number;
  /** Wrong turns of the wheel, which often end on the grass. */
  readonly swervesAMinute: number;
  readonly swerveSeconds: number;
  /** Runs into a barrier that end with a respawn. */
  readonly stuckAMinute: number;
}

/**
 * Spoils a driver's decisions. Mistakes come at loosely even intervals, so that a seed decides when and
 * which way they happen far more than how many there are.
 */
export class Mistakes {
  readonly #flaws: Flaws;
  /** Drawn before the race, as a call to the generator may allocate. */
  readonly #draws: number[] = [];
  #drawn = 0;
  #swing = 0;
  #swingSide = 1;
  #swingLeft = 0;
  /** Counts down from about 1; the mistake happens at 0. */
  #untilSwerve = 0;
  #untilLost = 0;
  #swerveLeft = 0;
  #lostLeft = 0;
  #side = 1;

  constructor(flaws: Flaws, seed: number) {
    this.#flaws = flaws;
    const random = new Random(seed, 'mistakes');
    for (let index = 0; index < DRAWS; index++) this.#draws.push(0.5 + random.next());
    this.#untilSwerve = random.next();
    this.#untilLost = random.next();
  }

  /** Call once a glance. */
  spoil(car: Readonly<Car>, controls: Controls): void {
    const flaws = this.#flaws;
    const draws = this.#draws;
    this.#swingLeft -= GLANCE_SECONDS;
    if (this.#swingLeft <= 0) {
      this.#swingLeft += flaws.weaveSeconds * draws[this.#next()];
      this.#swingSide = -this.#swingSide;
      this.#swing = this.#swingSide * flaws.weave;
    }
    controls.steering += this.#swing;

    this.#untilSwerve -= flaws.swervesAMinute * (GLANCE_SECONDS / 60);
    this.#untilLost -= flaws.stuckAMinute * (GLANCE_SECONDS / 60);
    if (this.#lostLeft > 0) {
      // Nose into the barrier, with the pedal down.
      this.#lostLeft -= GLANCE_SECONDS;
      controls.steering = 2 * this.#side * (car.roadX * car.headingX + car.roadY * car.headingY);
      controls.throttle = 1;
    } else if (this.#swerveLeft > 0) {
      const share = Math.min(1, this.#swerveLeft / GLANCE_SECONDS);
      this.#swerveLeft -= GLANCE_SECONDS;
      controls.steering += share * (this.#side * SWERVE_LOCK - controls.steering);
    } else if (car.looping || car.midAir) return;
    else if (this.#untilLost < 0) {
      this.#untilLost += draws[this.#next()];
      this.#side = draws[this.#next()] < 1 ? -1 : 1;
      this.#lostLeft = LOST_SECONDS;
    } else if (this.#untilSwerve < 0) {
      this.#untilSwerve += draws[this.#next()];
      this.#side = draws[this.#next()] < 1 ? -1 : 1;
      this.#swerveLeft = flaws.swerveSeconds;
    }
  }

  /** Ends the mistake under way. */
  recover(): void {
    this.#lostLeft = 0;
    this.#swerveLeft = 0;
  }

  #next(): number {
    return this.#drawn++ % DRAWS;
  }
}
