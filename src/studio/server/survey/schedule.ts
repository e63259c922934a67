import { Random } from '../../../core/random.ts';

export type Pair = readonly [string, string];

/** A variant's id is its sound's id and its effect, as in `bell+reverb`. */
export const variantId = (sound: string, effect: string): string => `${sound}+${effect}`;

const VARIANT_EVERY = 4;
const pairKey = (pair: Pair): string => JSON.stringify([...pair].sort());

/** Hands out pairs so that every sound, every pair and every effect comes up about equally often. */
export class Schedule {
  readonly #sounds: readonly string[];
  readonly #effects: readonly string[];
  readonly #counts = new Map<string, number>();
  #pairs = 0;

  constructor(sounds: readonly string[], effects: readonly string[]) {
    this.#sounds = sounds;
    this.#effects = effects;
  }

  /** Counts a pair that was asked. */
  note(pair: Pair): void {
    const variant = pair.find((id, side) => id.startsWith(`${pair[1 - side]}+`));
    const base = pair.find((id) => id !== variant);
    const keys = variant
      ? [`varied ${base}`, `effect ${variant.split('+').at(-1)}`]
      : pair.map((id) => `sound ${id}`);
    for (const key of [...keys, pairKey(pair)]) this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    this.#pairs++;
  }

  /** Every fourth pair sets a sound against itself with an effect. Sides and ties are left to chance. */
  next(): Pair {
    const random = new Random(this.#pairs, 'survey');
    const count = (key: string): number => this.#counts.get(key) ?? 0;
    const rarest = (ids: readonly string[], cost: (id: string) => number): string =>
      random.shuffled(ids).reduce((best, id) => (cost(id) < cost(best) ? id : best));
    const varied = this.#pairs % VARIANT_EVERY === VARIANT_EVERY - 1 || this.#sounds.length < 2;
    const first = rarest(this.#sounds, (id) => count(`${varied ? 'varied' : 'sound'} ${id}`));
    const weigh = (pair: Pair, key: string): number => count(pairKey(pair)) * (this.#pairs + 1) + count(key);
    const second = varied
      ? variantId(
          first,
          rarest(this.#effects, (effect) => weigh([first, variantId(first, effect)], `effect ${effect}`)),
        )
      : rarest(
          this.#sounds.filter((id) => id !== first),
          (id) => weigh([first, id], `sound ${id}`),
        );
    const pair: Pair = random.next() < 0.5 ? [first, second] : [second, first];
    this.note(pair);
    return pair;
  }
}
