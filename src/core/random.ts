import seedrandom from 'seedrandom';

export interface RandomState {
  c: number;
  s0: number;
  s1: number;
  s2: number;
}

/** A seeded generator whose state can be saved as JSON. */
export class Random {
  #generator: seedrandom.StatefulPRNG<RandomState>;

  /** Several parts name independent streams of one seed, as in `new Random(seed, 'folds')`. */
  constructor(...seed: readonly (number | string)[]) {
    this.#generator = seedrandom.alea(seed.join('/'), { state: true });
  }

  /** Uniform in [0, 1). */
  next(): number {
    return this.#generator();
  }

  /** A whole number from 0 up to, but without, `limit`. */
  int(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.int(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }

  save(): RandomState {
    return this.#generator.state();
  }

  load(state: RandomState): void {
    this.#generator = seedrandom.alea('', { state });
  }
}
