import { Random } from '../../core/random.ts';
import type { Controls } from './car.ts';
import { ROAD_WIDTH, TILE_SIZE, TURN_RADIUS } from './course.ts';
import type { Driver, DriverFactory, DriverView } from './driver.ts';
import { type Flaws, GLANCE_SECONDS, Mistakes } from './mistakes.ts';
import { FULL_LOCK_YAW } from './physics.ts';

/** How one kind of player drives. Speeds are in units a second. */
export interface DrivingStyle extends Flaws {
  readonly straightSpeed: number;
  readonly cornerSpeed: number;
  /** How long before a corner it slows down. */
  readonly brakeSeconds: number;
  /** How long before a corner it decides to turn in. */
  readonly turnInSeconds: number;
  /** How far inside the centre line it takes a corner, in units. */
  readonly cornerCut: number;
  /** Lock for each radian that the car points wrong. */
  readonly steeringGain: number;
  /** From a decision to the hands, up to 1 s. */
  readonly reactionSeconds: number;
  /** How far ahead it notices an opponent, in units. */
  readonly avoidRange: number;
  /** The length of a frame on these players' computers. */
  readonly frameSeconds: number;
}

/** The seed moves the wanted speeds by up to this share either way. */
const PACE_SPREAD = 0.02;
const HOLDING_THROTTLE = 0.8;
const PEDAL_GAIN = 0.06;
const LOCK_FOR_TURN = 1 / (TURN_RADIUS * FULL_LOCK_YAW);
/** It aims to be back in its lane this far ahead. */
const AIM_DISTANCE = 40;
const STEEPEST_RETURN = 0.6;
/** The share of a corner after which it lines up for the next tile. */
const LOOKS_ON_AT = 0.7;
const PASSING_GAP = 6;
const WIDEST_LANE = ROAD_WIDTH / 2 - 1.5;
const REMEMBERED_GLANCES = 8;
/** Keeps rounding from putting a glance off by a step. */
const SLACK_SECONDS = 1e-9;

class HumanDriver implements Driver {
  readonly frameSeconds: number;
  readonly #style: DrivingStyle;
  readonly #mistakes: Mistakes;
  /** The latest decisions, in a ring. */
  readonly #decisions: Controls[] = [];
  #glances = REMEMBERED_GLANCES;
  #untilGlance = 0;
  #pace = 1;
  /** Distance to the left of the centre line. */
  #lane = 0;

  constructor(style: DrivingStyle, seed: number) {
    this.frameSeconds = style.frameSeconds;
    this.#style = style;
    this.#mistakes = new Mistakes(style, seed);
    this.#pace = 1 + PACE_SPREAD * (2 * new Random(seed, 'pace').next() - 1);
    while (this.#decisions.length < REMEMBERED_GLANCES) this.#decisions.push({ throttle: 0, steering: 0 });
  }

  drive(view: DriverView, controls: Controls): void {
    if (view.car.respawned) this.#mistakes.recover();
    if (this.#untilGlance < SLACK_SECONDS) {
      this.#untilGlance += GLANCE_SECONDS;
      const decision = this.#decisions[++this.#glances % REMEMBERED_GLANCES];
      this.#chooseLane(view);
      this.#steer(view, decision);
      this.#pedal(view, decision);
      this.#mistakes.spoil(view.car, decision);
      this.#react(controls);
    }
    this.#untilGlance -= view.stepSeconds;
  }

  /** Beside the nearest opponent ahead, or else on the inside of this corner or the next. */
  #chooseLane({ car, opponents, course }: DriverView): void {
    let nearest = this.#style.avoidRange;
    const { turn } = car.tile.turn !== 0 && car.tileShare < LOOKS_ON_AT ? car.tile : course.after(car.tile);
    this.#lane = turn * this.#style.cornerCut;
    for (let index = 0; index < opponents.length; index++) {
      const other = opponents[index];
      const ahead = (other.tilesDriven + other.tileShare - car.tilesDriven - car.tileShare) * TILE_SIZE;
      if (ahead < 0 || ahead >= nearest) continue;
      nearest = ahead;
      const left = other.offset + PASSING_GAP;
      const right = other.offset - PASSING_GAP;
      const passesLeft = right < -WIDEST_LANE || (left <= WIDEST_LANE && car.offset > other.offset);
      this.#lane = passesLeft ? left : right;
    }
  }

  #steer({ car, course }: DriverView, decision: Controls): void {
    const style = this.#style;
    const veersLeft = car.roadX * car.headingY - car.roadY * car.headingX;
    if (car.roadX * car.headingX + car.roadY * car.headingY < 0) {
      decision.steering = veersLeft < 0 ? -1 : 1;
      return;
    }
    const beyond = (car.tileShare - 1) * TILE_SIZE + car.speed * style.turnInSeconds;
    const { turn } = beyond > 0 ? course.after(car.tile) : car.tile;
    const astray = (car.offset - this.#lane) / AIM_DISTANCE;
    const error = veersLeft + Math.max(-STEEPEST_RETURN, Math.min(STEEPEST_RETURN, astray));
    decision.steering = style.steeringGain * error - turn * car.speed * LOCK_FOR_TURN;
  }

  #pedal({ car, course }: DriverView, decision: Controls): void {
    const style = this.#style;
    const near = (1 - car.tileShare) * TILE_SIZE < car.speed * style.brakeSeconds;
    const cornering = car.tile.turn !== 0 || (near && course.after(car.tile).turn !== 0);
    const wanted = this.#pace * (cornering ? style.cornerSpeed : style.straightSpeed);
    const throttle = car.looping ? 1 : HOLDING_THROTTLE + PEDAL_GAIN * (wanted - car.speed);
    decision.throttle = Math.max(-1, Math.min(1, throttle));
  }

  /** The hands do what was decided a reaction time ago, which lies between two glances. */
  #react(controls: Controls): void {
    const delay = this.#style.reactionSeconds / GLANCE_SECONDS;
    const whole = delay | 0;
    const newer = this.#decisions[(this.#glances - whole) % REMEMBERED_GLANCES];
    const older = this.#decisions[(this.#glances - whole - 1) % REMEMBERED_GLANCES];
    controls.steering = newer.steering + (delay - whole) * (older.steering - newer.steering);
    controls.throttle = newer.throttle + (delay - whole) * (older.throttle - newer.throttle);
  }
}

/** Follows the road, brakes for corners and passes opponents, but late and with mistakes. */
export const humanDriver =
  (style: DrivingStyle): DriverFactory =>
  (seed) =>
    new HumanDriver(style, seed);
