import type { Random } from '../../../core/random.ts';
import type { Behaviour, Happening } from './events.ts';
import type { Body, House } from './house.ts';
import { distance, type Point, type Spot } from './layout.ts';
import { Route } from './route.ts';
import { EARSHOT, MONSTER } from './rules.ts';

/** What a monster knows of the game. */
interface Haunt {
  readonly house: House;
  readonly player: Readonly<Body>;
  readonly time: number;
  readonly stepsPerSecond: number;
  readonly playerIsSafe: boolean;
}

type Log = (body: Body, happening: Happening) => void;

const ARRIVED = 0.1;

/** Patrols its room, and hunts a player whom it sees there or one door away. */
export class Monster {
  readonly id: number;
  readonly body: Body;
  readonly waypoints: readonly Spot[];
  behaviour: Behaviour = 'patrolling';
  seesPlayer = false;
  awake = true;
  readonly #home: number;
  readonly #game: Haunt;
  readonly #random: Random;
  readonly #log: Log;
  #route: Route | undefined;
  #waypoint = 0;
  #lastSeen: Point;
  #stepsInBehaviour = 0;
  #restsUntil = 0;
  #strikesAt = 0;
  #growlsAt: number;

  constructor(id: number, game: Haunt, random: Random, log: Log) {
    const lair = game.house.furniture.monsters[id];
    const spots = random.shuffled(game.house.rooms.get(lair.room) as Spot[]);
    this.id = id;
    this.body = game.house.bodyAt(lair);
    this.waypoints = Array.from({ length: MONSTER.waypoints }, (_, index) => spots[index % spots.length]);
    this.#home = lair.room;
    this.#game = game;
    this.#random = random;
    this.#log = log;
    this.#lastSeen = lair;
    this.#growlsAt = 10 * random.next();
  }

  /** Takes one step, and tells whether it hit the player. */
  step(): boolean {
    const { player, time, stepsPerSecond } = this.#game;
    const gap = distance(this.body, player);
    this.awake = gap <= MONSTER.awakeWithin || this.behaviour !== 'patrolling';
    if (!this.awake) return false;
    this.#stepsInBehaviour++;
    this.#look(gap);
    if (this.seesPlayer) {
      if (this.behaviour === 'patrolling') this.#growl('chase');
      this.#lastSeen = { x: player.x, y: player.y };
      this.#become(gap <= MONSTER.reach ? 'attacking' : 'chasing');
      // It closes in while it strikes, or a player could stroll out of every blow.
      this.#approach(player, MONSTER.chase, MONSTER.reach / 2);
      if (this.behaviour !== 'attacking' || time < this.#strikesAt) return false;
      this.#strikesAt = time + MONSTER.secondsBetweenHits;
      return true;
    }
    if (this.behaviour === 'patrolling') this.#patrol();
    else {
      this.#become('seeking');
      this.#approach(this.#lastSeen, MONSTER.chase, ARRIVED);
      if (this.#stepsInBehaviour >= MONSTER.seekSeconds * stepsPerSecond) this.giveUp();
    }
    return false;
  }

  giveUp(): void {
    this.seesPlayer = false;
    this.#become('patrolling');
  }

  #look(gap: number): void {
    const { house, player, playerIsSafe } = this.#game;
    const saw = this.seesPlayer;
    this.seesPlayer =
      !playerIsSafe &&
      (player.room === this.#home || house.nextRooms[this.#home]?.includes(player.room) === true) &&
      (gap <= MONSTER.senses ? house.isClear(this.body, player) : house.sees(this.body, player));
    if (this.seesPlayer && !saw) this.#log(this.body, { event: 'monsterSight', monster: this.id });
  }

  #become(behaviour: Behaviour): void {
    if (behaviour === this.behaviour) return;
    this.behaviour = behaviour;
    this.#stepsInBehaviour = 0;
    this.#route = undefined;
    if (behaviour === 'attacking')
      this.#strikesAt = Math.max(this.#strikesAt, this.#game.time + MONSTER.windUpSeconds);
    this.#log(this.body, { event: 'monsterBehaviour', monster: this.id, behaviour });
  }

  #patrol(): void {
    const { house, time } = this.#game;
    if (time >= this.#growlsAt) this.#growl('patrol');
    if (time < this.#restsUntil) return;
    if (!this.#route) {
      this.#waypoint = (this.#waypoint + 1 + this.#random.int(MONSTER.waypoints - 1)) % MONSTER.waypoints;
      this.#route = new Route(house, this.waypoints[this.#waypoint], (room) => room === this.#home);
      this.#log(this.body, { event: 'monsterPatrol', monster: this.id, waypoint: this.#waypoint });
    }
    this.#approach(this.#route.aim(this.body), MONSTER.patrol, 0);
    if (distance(this.body, this.#route.goal) > ARRIVED) return;
    this.#route = undefined;
    this.#restsUntil = time + 0.5 + 1.5 * this.#random.next();
  }

  #approach(point: Point, speed: number, stopsAt: number): void {
    const { body } = this;
    const gap = distance(body, point);
    if (gap < 1e-9) return;
    body.facingX = (point.x - body.x) / gap;
    body.facingY = (point.y - body.y) / gap;
    const stride = Math.min(speed / this.#game.stepsPerSecond, gap - stopsAt);
    if (stride > 0) this.#game.house.move(body, body.facingX * stride, body.facingY * stride);
  }

  #growl(growl: 'patrol' | 'chase'): void {
    const heard = distance(this.body, this.#game.player) <= EARSHOT;
    this.#growlsAt = this.#game.time + 5 + 10 * this.#random.next();
    this.#log(this.body, { event: 'monsterGrowl', monster: this.id, growl, heard });
  }
}
