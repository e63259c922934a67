import { type BuildStatus, type Env, legalActions } from '../core/env.ts';
import type { Random } from '../core/random.ts';
import { statusAfter } from '../core/rollout.ts';
import type { Cell } from './archive.ts';

/** Only this many trajectories are remembered, so that memory and saved states stay small. */
const REMEMBERED = 2048;

/** The trajectories scored of late, as 30-bit hashes. A collision only skips one design. */
export class Scored {
  readonly #hashes: Set<number>;

  constructor(hashes: readonly number[] = []) {
    this.#hashes = new Set(hashes);
  }

  has(actions: readonly number[]): boolean {
    return this.#hashes.has(hashOf(actions));
  }

  add(actions: readonly number[]): void {
    this.#hashes.add(hashOf(actions));
    if (this.#hashes.size > REMEMBERED) this.#hashes.delete(this.#hashes.values().next().value as number);
  }

  save(): number[] {
    return [...this.#hashes];
  }
}

/** FNV-1a. */
function hashOf(actions: readonly number[]): number {
  let hash = 0x811c9dc5;
  for (const action of actions) hash = Math.imul(hash ^ action, 0x01000193);
  return hash >>> 2;
}

/** Random actions taken, and actions of the trajectory left out: change one, add one, drop one, change two. */
const STRAYS = [
  [1, 1],
  [1, 1],
  [1, 0],
  [0, 1],
  [2, 2],
];
/** Trajectories whose snapshots are kept at hand. */
const TRAILS_KEPT = 64;

/** Returns to a point on a complete trajectory, strays from it, and takes up its later actions again. */
export class Detours {
  readonly #env: Env;
  readonly #random: Random;
  readonly #trails = new Map<Cell, unknown[]>();

  constructor(env: Env, random: Random) {
    this.#env = env;
    this.#random = random;
  }

  /** Leaves the environment at the detour's end. An action that is no longer legal gives way to a random one. */
  from(cell: Cell, rejoins: boolean): { actions: number[]; status: BuildStatus } {
    const [env, random] = [this.#env, this.#random];
    const point = random.int(cell.actions.length);
    const [taken, skipped] = rejoins ? random.pick(STRAYS) : [env.maxSteps, 0];
    env.restore(this.#trailOf(cell)[point]);
    const actions = cell.actions.slice(0, point);
    let status: BuildStatus = 'building';
    for (let step = point; status === 'building'; step++) {
      let legal = step < env.maxSteps ? legalActions(env) : [];
      if (legal.length === 0) return { actions, status: 'infeasible' };
      if (step === point && taken > 0 && legal.length > 1)
        legal = legal.filter((action) => action !== cell.actions[point]);
      const planned = cell.actions[step - taken + skipped];
      actions.push(step >= point + taken && legal.includes(planned) ? planned : random.pick(legal));
      status = statusAfter(env.step(actions[step]));
    }
    return { actions, status };
  }

  /** The snapshot before each of a cell's actions. */
  #trailOf(cell: Cell): unknown[] {
    let trail = this.#trails.get(cell);
    if (!trail) {
      if (this.#trails.size === TRAILS_KEPT) this.#trails.clear();
      this.#env.reset({ seed: cell.seed });
      trail = cell.actions.map((action) => {
        const snapshot = this.#env.snapshot();
        this.#env.step(action);
        return snapshot;
      });
      this.#trails.set(cell, trail);
    }
    return trail;
  }
}
