import { z } from 'zod';
import { type Candidate, type DesignerContext, defineDesigner, type Score } from '../core/designer.ts';
import { type BuildStatus, type Env, legalActions } from '../core/env.ts';
import { Random, type RandomState } from '../core/random.ts';
import { statusAfter } from '../core/rollout.ts';
import { Archive, type Cell } from './archive.ts';
import { type Sweep, selectBySweep, selectComplete, selectUniform } from './cell-selection.ts';
import { Detours, Scored } from './detours.ts';
import { type Search, takingTurns } from './turns.ts';

const options = {
  selection: z.enum(['sweep', 'uniform']).default('sweep').describe('How the cell to return to is chosen'),
  beam: z.int().min(1).max(100_000).default(24).describe('The most explorations at each depth of a sweep'),
  greed: z.number().gt(0).max(1).default(0.5).describe('Chance that a sweep takes the best cell left'),
  detours: z
    .int()
    .min(0)
    .max(1_000_000)
    .default(400)
    .describe('The most detours from complete designs after a sweep'),
  steps: z.int().min(1).max(10_000).default(1).describe('Actions in one exploration, each scored'),
  batch: z.int().min(1).max(10_000).default(1).describe('Explorations scored at a time'),
};
type Options = z.output<z.ZodObject<typeof options>>;

/** A small space may have no new design left; then a repeat is let in. */
const TRIES_FOR_NEW = 8;
/** After this many draws the nearby designs seem used up, and a detour stays random to its end. */
const TRIES_NEARBY = 4;

type Visit = Candidate & Omit<Cell, 'reward' | 'untried'> & { readonly snapshot: unknown };

interface State {
  readonly random: RandomState;
  readonly cells: readonly Cell[];
  readonly scored: readonly number[];
  readonly sweep: Sweep;
}

class GoExplore implements Search<Visit, State> {
  readonly #env: Env;
  readonly #options: Options;
  readonly #random: Random;
  readonly #detours: Detours;
  /** A shortcut to a cell. Saved states leave these out, and the cell's actions are repeated instead. */
  readonly #snapshots = new WeakMap<Cell, unknown>();
  #archive = new Archive();
  #scored = new Scored();
  #sweep: Sweep = { round: 1, depth: 0, spent: 0, detours: 0, misses: 0 };

  constructor({ env, seed }: DesignerContext, settings: Options) {
    this.#env = env;
    this.#options = settings;
    this.#random = new Random(seed, 'go-explore');
    this.#detours = new Detours(env, this.#random);
    const episode = this.#random.int(2 ** 31);
    const building = env.reset({ seed: episode }).info.status === 'building';
    const legal = building ? legalActions(env) : [];
    // The empty design is never scored, and has a key of its own so that nothing replaces it.
    if (legal.length > 0)
      this.#archive.offer({ key: '', seed: episode, actions: [], reward: 0, legal, untried: [...legal] });
  }

  propose(): Visit[] {
    if (this.#archive.depths.length === 0) return [];
    const visits: Visit[] = [];
    for (let left = this.#options.batch; left > 0; left--) visits.push(...this.#goAndExplore());
    return visits;
  }

  learn(visits: readonly Visit[], scores: readonly Score[]): void {
    visits.forEach(({ key, seed, actions, legal, snapshot, status }, index) => {
      const { feasible, reward } = scores[index];
      // A part-built design that cannot be played yet may still lead to one that can.
      if (status === 'infeasible' || (status === 'complete' && !feasible)) return;
      const cell = { key, seed, actions, reward, legal, untried: [...legal] };
      if (!this.#archive.offer(cell)) return;
      this.#snapshots.set(cell, snapshot);
      this.#sweep.misses = 0;
    });
  }

  save(): State {
    return {
      random: this.#random.save(),
      cells: structuredClone(this.#archive.depths.flat()),
      scored: this.#scored.save(),
      sweep: { ...this.#sweep },
    };
  }

  load(state: State): void {
    this.#random.load(state.random);
    this.#scored = new Scored(state.scored);
    this.#sweep = { ...state.sweep };
    this.#archive = new Archive();
    for (const cell of structuredClone(state.cells)) this.#archive.offer(cell);
  }

  #goAndExplore(): Visit[] {
    const [archive, random] = [this.#archive, this.#random];
    const { selection, steps } = this.#options;
    // Explorations run to the end until one design is complete, so that a small budget yields a design too.
    if (archive.complete.length === 0)
      return this.#explore(selectUniform(archive, random), this.#env.maxSteps);
    if (selection === 'uniform') return this.#explore(selectUniform(archive, random), steps);
    const cell = selectBySweep(archive, this.#sweep, random, this.#options);
    return cell ? this.#explore(cell, steps) : [this.#detour()];
  }

  /** Only a detour's end is scored. One that ends in a known design or a dead end is drawn again. */
  #detour(): Visit {
    for (let tries = 1; ; tries++) {
      const cell = selectComplete(this.#archive, this.#random);
      const { actions, status } = this.#detours.from(cell, tries <= TRIES_NEARBY);
      if (tries === TRIES_FOR_NEW || (status === 'complete' && !this.#scored.has(actions)))
        return this.#visit(cell.seed, actions, status);
    }
  }

  #visit(seed: number, actions: readonly number[], status: BuildStatus): Visit {
    const env = this.#env;
    if (status === 'complete' && this.#options.selection === 'sweep') this.#scored.add(actions);
    return {
      content: env.content(),
      status,
      key: `${status} ${env.cell()}`,
      seed,
      actions,
      legal: status === 'building' ? legalActions(env) : [],
      snapshot: env.snapshot(),
    };
  }

  #returnTo(cell: Cell): void {
    if (this.#snapshots.has(cell)) {
      this.#env.restore(this.#snapshots.get(cell));
      return;
    }
    this.#env.reset({ seed: cell.seed });
    for (const action of cell.actions) this.#env.step(action);
    this.#snapshots.set(cell, this.#env.snapshot());
  }

  #firstAction(cell: Cell): number {
    if (this.#options.selection === 'uniform' || cell.untried.length === 0)
      return this.#random.pick(cell.legal);
    return cell.untried.splice(this.#random.int(cell.untried.length), 1)[0];
  }

  #explore(cell: Cell, steps: number): Visit[] {
    const env = this.#env;
    const visits: Visit[] = [];
    this.#returnTo(cell);
    for (let from: Cell | Visit = cell; from.legal.length > 0 && visits.length < steps; ) {
      const action: number = from === cell ? this.#firstAction(cell) : this.#random.pick(from.legal);
      from = this.#visit(cell.seed, [...from.actions, action], statusAfter(env.step(action)));
      visits.push(from);
    }
    return visits;
  }
}

export const goExploreDesigner = defineDesigner({
  name: 'go-explore',
  description: 'Returns to a promising part-built design in its archive, and explores from there.',
  options,
  create: (context, settings) => takingTurns(new GoExplore(context, settings)),
});
