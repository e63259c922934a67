import { InputError, quote } from '../../../core/errors.ts';
import { Random } from '../../../core/random.ts';
import type { Manor } from '../../../envs/manor/manor.ts';
import { type Controls, IDLE, keysPressed, withinRange } from './controls.ts';
import type { Ending, Happening, ManorEvent } from './events.ts';
import { type Body, House } from './house.ts';
import { distance, type Spot } from './layout.ts';
import { Monster } from './monster.ts';
import { PLAYER, STEP_RATES, TIME_LIMIT } from './rules.ts';

export interface PlaythroughOptions {
  /** A whole number from 10 (the default) to 240. */
  readonly stepsPerSecond?: number;
}

const STEPS_A_STATUS = 5;
const FULL_HEALTH = PLAYER.hitsSurvived + 1;
/** A player who has run out of breath needs this much stamina to sprint again. */
const SECOND_WIND = 0.3;

/**
 * One game in a manor. The manor, the seed, the step rate and the controls fix it on any machine:
 * a step uses no function, such as a sine, that engines round differently.
 */
export class Playthrough {
  readonly house: House;
  readonly stepsPerSecond: number;
  readonly player: Body;
  readonly monsters: readonly Monster[];
  readonly events: ManorEvent[] = [];
  /** The items not yet collected, by room. */
  readonly items: Map<number, Spot>;
  steps = 0;
  time = 0;
  /** The hits that it would take to send the player back. */
  health = FULL_HEALTH;
  deaths = 0;
  stamina = 1;
  /** In the last step, in tiles a second. */
  speed = 0;
  sprinting = false;
  controls = IDLE;
  ending: Ending | undefined;
  #winded = false;
  #safeUntil = PLAYER.graceSeconds;

  constructor(manor: Manor, seed: number, { stepsPerSecond = STEP_RATES.least }: PlaythroughOptions = {}) {
    const { least, most } = STEP_RATES;
    if (!Number.isInteger(stepsPerSecond) || stepsPerSecond < least || stepsPerSecond > most)
      throw new InputError(
        `stepsPerSecond is ${quote(stepsPerSecond)}. Give a whole number from ${least} to ${most}.`,
      );
    this.stepsPerSecond = stepsPerSecond;
    this.house = new House(manor);
    this.player = this.house.bodyAt(this.house.furniture.start);
    this.items = new Map(this.house.furniture.items.map((item) => [item.room, item]));
    const random = new Random(seed, 'monsters');
    const log = this.#log.bind(this);
    this.monsters = manor.monsters.map((_, id) => new Monster(id, this, random, log));
    this.#log(this.player, { event: 'levelStart' });
    this.#log(this.player, { event: 'playerStart' });
  }

  get over(): boolean {
    return this.ending !== undefined;
  }

  get playerIsSafe(): boolean {
    return this.time < this.#safeUntil;
  }

  step({ forward, sideways, turn, sprint, use }: Controls): void {
    if (this.over) return;
    const { player, controls: before } = this;
    const { tile, room } = player;
    this.time = ++this.steps / this.stepsPerSecond;
    this.controls = {
      forward: withinRange(forward),
      sideways: withinRange(sideways),
      turn: withinRange(turn),
      sprint,
      use,
    };
    for (const key of keysPressed(before, this.controls)) this.#log(player, { event: 'playerInput', key });
    this.#turn();
    this.#walk();
    this.#logMove(tile, room);
    const item = this.items.get(player.room);
    if (item && distance(player, item) <= PLAYER.reach) {
      this.items.delete(player.room);
      this.#log(player, { event: 'itemCollected' });
    }
    if (use && distance(player, this.house.furniture.objective) <= PLAYER.reach) {
      this.#end('objective');
      return;
    }
    for (const monster of this.monsters) if (monster.step()) this.#takeHit(monster.id);
    if (this.steps % STEPS_A_STATUS === 0) this.#logStatus();
    if (this.time >= TIME_LIMIT) this.#end('timeLimit');
  }

  #turn(): void {
    const { player } = this;
    // The tangent of half the angle gives a rotation with no sine.
    const half = (this.controls.turn * PLAYER.turnRate) / this.stepsPerSecond / 2;
    const x = player.facingX * (1 - half * half) - player.facingY * 2 * half;
    const y = player.facingY * (1 - half * half) + player.facingX * 2 * half;
    const length = Math.sqrt(x * x + y * y);
    player.facingX = x / length;
    player.facingY = y / length;
  }

  #walk(): void {
    const { player, stepsPerSecond } = this;
    const { forward, sideways, sprint } = this.controls;
    const push = Math.sqrt(forward * forward + sideways * sideways);
    this.sprinting = sprint && push > 0 && !this.#winded;
    const breath = this.sprinting ? -1 / PLAYER.sprintSeconds : 1 / PLAYER.recoverySeconds;
    this.stamina = Math.max(0, Math.min(1, this.stamina + breath / stepsPerSecond));
    this.#winded = this.#winded ? this.stamina < SECOND_WIND : this.stamina === 0;
    const stride = (this.sprinting ? PLAYER.sprint : PLAYER.walk) / stepsPerSecond / Math.max(1, push);
    const from = { x: player.x, y: player.y };
    this.house.move(
      player,
      stride * (forward * player.facingX - sideways * player.facingY),
      stride * (forward * player.facingY + sideways * player.facingX),
    );
    this.speed = distance(from, player) * stepsPerSecond;
  }

  #takeHit(monster: number): void {
    const { player, house } = this;
    const { tile, room } = player;
    this.#log(player, { event: 'playerDamage', monster });
    if (--this.health > 0) return;
    this.#log(player, { event: 'playerDeath', monster });
    this.deaths++;
    this.health = FULL_HEALTH;
    this.stamina = 1;
    this.#safeUntil = this.time + PLAYER.graceSeconds;
    Object.assign(player, house.bodyAt(house.furniture.start));
    this.#logMove(tile, room);
    for (const hunter of this.monsters) hunter.giveUp();
  }

  #end(ending: Ending): void {
    this.ending = ending;
    this.#log(this.player, { event: 'playerEnd', ending });
    this.#log(this.player, { event: 'levelComplete' });
  }

  #logMove(fromTile: number, fromRoom: number): void {
    if (this.player.tile !== fromTile) this.#log(this.player, { event: 'tileChange' });
    if (this.player.room !== fromRoom) this.#log(this.player, { event: 'roomChange' });
  }

  #logStatus(): void {
    this.#log(this.player, { event: 'playerStatus', health: this.health, deaths: this.deaths });
    for (const { id, body, behaviour, awake } of this.monsters)
      if (awake) this.#log(body, { event: 'monsterStatus', monster: id, behaviour });
  }

  #log({ room, tile, x, y }: Body, happening: Happening): void {
    this.events.push(Object.assign({ time: this.time, room, tile, x, y }, happening));
  }
}
