import type { Car } from './car.ts';
import { RACE_FEATURES, WINDOW_SECONDS } from './features.ts';
import { LAPS, type Race } from './race.ts';
import { seesCar, visibleLoops } from './sight.ts';

/** The corpus has four samples a second, and a respawn marks one of them. */
const RESPAWN_SECONDS = 0.25;

/** Sums, over one window, of what the corpus records of the player and the opponents alike. */
class CarSums {
  /** The share of a sample that the next car counts for. */
  weight = 1;
  standing = 0;
  speed = 0;
  grounded = 0;
  looping = 0;
  crashing = 0;
  offRoad = 0;
  throttle = 0;
  steering = 0;
  lap = 0;
  toCheckpoint = 0;
  yawRate = 0;

  add(car: Car): void {
    const { weight } = this;
    const toX = car.furthestTile.checkpointX - car.x;
    const toY = car.furthestTile.checkpointY - car.y;
    this.standing += weight * car.standing;
    this.speed += weight * car.speed;
    if (!car.midAir) this.grounded += weight;
    if (car.looping) this.looping += weight;
    if (car.crashing) this.crashing += weight;
    if (car.offRoad) this.offRoad += weight;
    this.throttle += weight * car.throttle;
    this.steering += weight * car.steering;
    this.lap += weight * Math.min(car.lap, LAPS - 1);
    this.toCheckpoint += weight * Math.sqrt(toX * toX + toY * toY);
    this.yawRate += weight * Math.abs(car.yawRate);
  }

  clear(): void {
    this.standing = this.speed = this.grounded = this.looping = this.crashing = this.offRoad = 0;
    this.throttle = this.steering = this.lap = this.toCheckpoint = this.yawRate = 0;
  }
}

/** Averages a race over windows, as the human telemetry does. Call `sample` after every step. */
export class Telemetry {
  /** One row a window, in the order of `RACE_FEATURES`. */
  readonly windows: number[][] = [];
  readonly #race: Race;
  readonly #player = new CarSums();
  readonly #bots = new CarSums();
  #samples = 0;
  #respawns = 0;
  #botsSeen = 0;
  #loopsSeen = 0;
  #botDistance = 0;

  constructor(race: Race) {
    this.#race = race;
  }

  sample(): void {
    const race = this.#race;
    this.#player.add(race.car);
    if (race.car.respawned) this.#respawns++;
    this.#loopsSeen += visibleLoops(race.car, race.course);
    this.#sampleOpponents();
    const whole = WINDOW_SECONDS * race.stepsPerSecond;
    // A last scrap of under half a window would be mostly noise.
    if (++this.#samples === whole || (race.over && 2 * this.#samples >= whole)) this.#closeWindow();
  }

  #sampleOpponents(): void {
    const { car, opponents, course } = this.#race;
    let seenBits = 0;
    let seen = 0;
    for (let index = 0; index < opponents.length; index++) {
      if (!seesCar(car, opponents[index], course)) continue;
      seenBits |= 1 << index;
      seen++;
    }
    if (seen === 0) return;
    this.#botsSeen += seen;
    this.#bots.weight = 1 / seen;
    for (let index = 0; index < opponents.length; index++) {
      if ((seenBits & (1 << index)) === 0) continue;
      const bot = opponents[index];
      const x = bot.x - car.x;
      const y = bot.y - car.y;
      this.#bots.add(bot);
      this.#botDistance += this.#bots.weight * Math.sqrt(x * x + y * y);
    }
  }

  #closeWindow(): void {
    const player = this.#player;
    const bots = this.#bots;
    const { frameSeconds } = this.#race;
    const degreesAFrame = (frameSeconds * 180) / Math.PI;
    const row = [
      player.standing,
      player.speed,
      player.grounded,
      this.#samples - player.grounded,
      player.looping,
      player.crashing,
      player.offRoad,
      player.throttle,
      player.steering,
      player.lap,
      player.toCheckpoint,
      player.speed * frameSeconds,
      player.yawRate * degreesAFrame,
      this.#respawns * RESPAWN_SECONDS * this.#race.stepsPerSecond,
      this.#botsSeen,
      bots.standing,
      bots.speed,
      bots.grounded,
      bots.looping,
      bots.offRoad,
      bots.crashing,
      bots.throttle,
      bots.steering,
      bots.lap,
      bots.toCheckpoint,
      bots.speed * frameSeconds,
      bots.yawRate * degreesAFrame,
      this.#botDistance,
      this.#loopsSeen,
    ];
    for (let column = 0; column < RACE_FEATURES.length; column++) row[column] /= this.#samples;
    this.windows.push(row);
    player.clear();
    bots.clear();
    this.#samples = this.#respawns = this.#botsSeen = this.#loopsSeen = this.#botDistance = 0;
  }
}
