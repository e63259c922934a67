import { type BuildStatus, type Env, legalActions } from '../core/env.ts';
import { Random } from '../core/random.ts';
import { statusAfter } from '../core/rollout.ts';

interface Fork {
  readonly snapshot: unknown;
  readonly legal: readonly number[];
  taken: number;
}

/** Walks through all episodes of legal actions that follow one seeded reset, depth first. */
export class EpisodeTree {
  readonly #env: Env;
  readonly #seed: number;
  readonly #forks: Fork[] = [];
  #started = false;

  /** `after` is a `position` to go on from. */
  constructor(env: Env, seed: number, after: readonly number[] | null = null) {
    this.#env = env;
    this.#seed = seed;
    if (after) this.#start(after);
  }

  /** Which of the legal actions the last episode took at each step; null before the first. */
  get position(): number[] | null {
    return this.#started ? this.#forks.map(({ taken }) => taken) : null;
  }

  /** Leaves the environment at the end of the next episode, and says how that ended. */
  next(): BuildStatus | undefined {
    if (!this.#started) return this.#start([]);
    let depth = this.#forks.length - 1;
    while (depth >= 0 && this.#forks[depth].taken + 1 === this.#forks[depth].legal.length) depth--;
    if (depth < 0) return undefined;
    this.#forks.length = depth + 1;
    const fork = this.#forks[depth];
    this.#env.restore(fork.snapshot);
    return this.#descend(statusAfter(this.#env.step(fork.legal[++fork.taken])), []);
  }

  /** The number of episodes left, or a number above `limit` as soon as that is passed. */
  count(limit: number): number {
    let episodes = 0;
    while (episodes <= limit && this.next()) {
      episodes++;
      if (this.#forks.length < this.#env.maxSteps) continue;
      // Each action of the last step ends one episode, so they are counted without being taken.
      const last = this.#forks[this.#forks.length - 1];
      episodes += last.legal.length - 1 - last.taken;
      last.taken = last.legal.length - 1;
    }
    return episodes;
  }

  #start(position: readonly number[]): BuildStatus {
    this.#started = true;
    return this.#descend(this.#env.reset({ seed: this.#seed }).info.status, position);
  }

  #descend(from: BuildStatus, position: readonly number[]): BuildStatus {
    const env = this.#env;
    let status = from;
    while (status === 'building') {
      const legal = this.#forks.length < env.maxSteps ? legalActions(env) : [];
      if (legal.length === 0) return 'infeasible';
      const taken = position[this.#forks.length] ?? 0;
      this.#forks.push({ snapshot: env.snapshot(), legal, taken });
      status = statusAfter(env.step(legal[taken]));
    }
    return status;
  }
}

const PROBES = 500;

/** Knuth's estimate of a tree's leaves: the mean, over random episodes, of the product of their choices. */
export function seemsLargerThan(env: Env, seed: number, episodes: number): boolean {
  const random = new Random(seed, 'probes');
  let total = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    let status = env.reset({ seed }).info.status;
    let product = 1;
    for (let step = 0; status === 'building' && step < env.maxSteps; step++) {
      const legal = legalActions(env);
      if (legal.length === 0) break;
      product *= legal.length;
      if (total + product > episodes * PROBES) return true;
      status = statusAfter(env.step(random.pick(legal)));
    }
    total += product;
  }
  return false;
}
