import type { Random } from '../../../core/random.ts';
import { routesOf } from '../../../envs/manor/routes.ts';
import { type Controls, IDLE } from './controls.ts';
import type { House } from './house.ts';
import { distance, middleOf, type Point, type Spot } from './layout.ts';
import type { Playthrough } from './playthrough.ts';
import { Route } from './route.ts';
import { PLAYER, TIME_LIMIT } from './rules.ts';

export interface Temperament {
  /** The usual share of walking speed. */
  readonly pace: number;
  /** The usual seconds spent looking about on first entering a room. */
  readonly looksAbout: number;
  /** Whether to visit side rooms and fetch items. */
  readonly explores: boolean;
  /** Seconds to wait, in each room, for a patrol ahead to turn its back. */
  readonly patience: number;
  /** When not hunted, rests until it has this much stamina. */
  readonly restsToStamina: number;
  /** Sprints from a hunter once its health is down to this. */
  readonly fleesAtHealth: number;
}

const ARRIVED = 0.3;
/** Stamina is saved until a hunter is within this many tiles. */
const TOO_NEAR = 1.2;
const EASY_TURN = 0.5;
const LOOKING_TURN = 0.25;
/** An explorer heads for the objective when this share of the time is gone. */
const EXPLORING_SHARE = 0.6;

/** Items and the middles of side rooms, depth first, with the way on along the critical path last. */
function sights(house: House, path: ReadonlySet<number>, random: Random): Spot[] {
  const items = new Map(house.furniture.items.map((item) => [item.room, item]));
  const stops: Spot[] = [];
  const seen = new Set(path);
  for (const first of path) {
    const stack = [first];
    for (let room = stack.pop(); room !== undefined; room = stack.pop()) {
      const stop =
        items.get(room) ?? (room === first ? undefined : middleOf(house.rooms.get(room) as Spot[]));
      if (stop) stops.push(stop);
      for (const next of random.shuffled(house.nextRooms[room] ?? [])) {
        if (!seen.has(next)) stack.push(next);
        seen.add(next);
      }
    }
  }
  return stops;
}

/** A simulated player who knows the floor plan, but not where the monsters are. */
export class Walker {
  readonly #game: Playthrough;
  readonly #random: Random;
  readonly #temperament: Temperament;
  readonly #pace: number;
  readonly #path: ReadonlySet<number>;
  /** Places still to visit before the objective, the next one last. */
  readonly #stops: Spot[];
  readonly #known = new Set<number>();
  #route: Route | undefined;
  #looksUntil = 0;
  #lookingTurn = 0;
  #waited = 0;
  #deaths = 0;

  constructor(game: Playthrough, random: Random, temperament: Temperament) {
    this.#game = game;
    this.#random = random;
    this.#temperament = temperament;
    this.#pace = temperament.pace * (0.9 + 0.1 * random.next());
    this.#path = new Set(routesOf(game.house.manor).path);
    this.#stops = temperament.explores ? sights(game.house, this.#path, random).reverse() : [];
  }

  act(): Controls {
    const { player, monsters, health, time } = this.#game;
    if (!this.#known.has(player.room)) this.#enter(player.room);
    const aim = this.#currentRoute().aim(player);
    // A hunter growls and runs, so the player knows of it without seeing it.
    if (monsters.some(({ behaviour }) => behaviour !== 'patrolling')) {
      this.#looksUntil = 0;
      const chased = monsters.some(({ seesPlayer, body }) => seesPlayer && distance(player, body) < TOO_NEAR);
      return this.#towards(aim, 1, chased && health <= this.#temperament.fleesAtHealth);
    }
    if (time < this.#looksUntil) return { ...IDLE, turn: this.#lookingTurn };
    if (this.#game.stamina < this.#temperament.restsToStamina) return IDLE;
    if (this.#waited < this.#temperament.patience && this.#facesPatrol()) {
      this.#waited += 1 / this.#game.stepsPerSecond;
      return IDLE;
    }
    return this.#towards(aim, this.#pace, false);
  }

  #enter(room: number): void {
    this.#known.add(room);
    this.#waited = 0;
    this.#looksUntil = this.#game.time + this.#temperament.looksAbout * (0.5 + this.#random.next());
    this.#lookingTurn = this.#random.next() < 0.5 ? -LOOKING_TURN : LOOKING_TURN;
  }

  #currentRoute(): Route {
    const { house, player, time, deaths } = this.#game;
    const stops = this.#stops;
    if (time > EXPLORING_SHARE * TIME_LIMIT) stops.length = 0;
    if (deaths > this.#deaths) {
      this.#deaths = deaths;
      this.#route = undefined;
      // No sight is worth a second death.
      stops.pop();
    }
    if (stops.length > 0 && distance(player, stops[stops.length - 1]) < ARRIVED) stops.pop();
    const goal = stops.at(-1) ?? house.furniture.objective;
    if (this.#route?.goal !== goal)
      this.#route = new Route(
        house,
        goal,
        this.#temperament.explores ? undefined : (room) => this.#path.has(room),
      );
    return this.#route;
  }

  #facesPatrol(): boolean {
    const { house, player, monsters } = this.#game;
    return monsters.some(
      ({ body }) =>
        house.sees(player, body) &&
        (player.x - body.x) * body.facingX + (player.y - body.y) * body.facingY > 0,
    );
  }

  #towards(aim: Point, pace: number, sprint: boolean): Controls {
    const { player, house } = this.#game;
    const use = this.#stops.length === 0 && distance(player, house.furniture.objective) <= PLAYER.reach;
    const gap = distance(player, aim);
    if (gap === 0) return { ...IDLE, use };
    const ahead = ((aim.x - player.x) * player.facingX + (aim.y - player.y) * player.facingY) / gap;
    const right = ((aim.y - player.y) * player.facingX - (aim.x - player.x) * player.facingY) / gap;
    const turn = EASY_TURN * (ahead > 0 ? right : right < 0 ? -1 : 1);
    const push = sprint || ahead > 0.5 ? pace : 0;
    return { forward: push * ahead, sideways: push * right, turn, sprint, use };
  }
}
