import { MAX_TENSION } from '../../../envs/manor/manor.ts';
import { tensionAfter } from '../../../envs/manor/tension.ts';
import type { ManorEvent } from './events.ts';
import { type COUNTS, MEANS, PLAYTHROUGH_FEATURES } from './features.ts';
import { distance } from './layout.ts';
import type { Playthrough } from './playthrough.ts';
import { SIGHT, TILE_METRES } from './rules.ts';

export const WINDOW_SECONDS = 3;

type Count = (typeof COUNTS)[number];
const COUNTED: Partial<Record<ManorEvent['event'], Count>> = {
  playerInput: 'keyPresses',
  roomChange: 'roomChanges',
  itemCollected: 'itemsCollected',
  monsterSight: 'timesSpotted',
  playerDamage: 'hitsTaken',
  playerDeath: 'deaths',
};

/** Watches a game. The first window is the moment before play, and the last may be short. */
export class Telemetry {
  readonly windows: number[][] = [];
  /** The mean of the room rule's tension in each window, as a share of the highest level. */
  readonly labels: number[] = [];
  /** The room rule's tension on each entry to a room. */
  readonly trace: number[] = [];
  readonly #relief: number;
  readonly #visited = new Set<number>();
  readonly #sums = new Float64Array(PLAYTHROUGH_FEATURES.length);
  #tension = 0;
  #tensionSum = 0;
  #samples = 0;
  #eventsRead = 0;
  #room = -1;
  #haunted = false;
  #deaths = 0;

  constructor(relief: number) {
    this.#relief = relief;
  }

  /** To be called at the start and after every step. */
  sample(game: Playthrough): void {
    if (game.player.room !== this.#room || game.deaths > this.#deaths) this.#enter(game);
    for (; this.#eventsRead < game.events.length; this.#eventsRead++) {
      const event = game.events[this.#eventsRead];
      const count = event.event === 'monsterGrowl' && event.heard ? 'growlsHeard' : COUNTED[event.event];
      if (count) this.#count(count);
    }
    this.#measure(game);
    this.#tensionSum += this.#tension;
    this.#samples++;
    if (game.over || game.steps % (WINDOW_SECONDS * game.stepsPerSecond) === 0) this.#close();
  }

  #enter({ player: { room }, house, deaths, steps }: Playthrough): void {
    const before = deaths > this.#deaths ? 0 : this.#tension;
    this.#deaths = deaths;
    this.#room = room;
    this.#haunted = house.manor.monsters.includes(room);
    this.#tension = tensionAfter(before, this.#haunted, house.lit.has(room), this.#relief);
    this.trace.push(this.#tension);
    if (steps > 0 && !this.#visited.has(room)) this.#count('newRooms');
    this.#visited.add(room);
  }

  #count(name: Count): void {
    this.#sums[PLAYTHROUGH_FEATURES.indexOf(name)]++;
  }

  /** Adds to the sums in the order of `MEANS`. */
  #measure(game: Playthrough): void {
    const { player, house } = game;
    let nearest = SIGHT.lit;
    let visible = 0;
    let chasing = 0;
    let seeking = 0;
    let attacking = 0;
    for (const { body, behaviour, awake } of game.monsters) {
      if (!awake) continue;
      nearest = Math.min(nearest, distance(player, body));
      if (house.sees(player, body)) visible++;
      if (behaviour === 'chasing') chasing++;
      else if (behaviour === 'seeking') seeking++;
      else if (behaviour === 'attacking') attacking++;
    }
    const values = [
      game.speed * TILE_METRES,
      Math.abs(game.controls.turn),
      game.sprinting ? 1 : 0,
      game.health,
      game.stamina,
      house.lit.has(player.room) ? 1 : 0,
      this.#haunted ? 1 : 0,
      (house.rooms.get(player.room)?.length ?? 0) * TILE_METRES * TILE_METRES,
      distance(player, house.furniture.objective) * TILE_METRES,
      nearest * TILE_METRES,
      visible,
      chasing,
      seeking,
      attacking,
    ];
    for (let column = 0; column < values.length; column++) this.#sums[column] += values[column];
  }

  #close(): void {
    const sums = this.#sums;
    this.windows.push(
      PLAYTHROUGH_FEATURES.map((_, at) => (at < MEANS.length ? sums[at] / this.#samples : sums[at])),
    );
    this.labels.push(Math.min(1, this.#tensionSum / this.#samples / MAX_TENSION));
    sums.fill(0);
    this.#tensionSum = 0;
    this.#samples = 0;
  }
}
