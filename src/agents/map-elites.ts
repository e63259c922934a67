import { mean } from 'simple-statistics';
import { z } from 'zod';
import {
  type DesignerContext,
  defineDesigner,
  type Elites,
  type Score,
  type Winner,
} from '../core/designer.ts';
import { InputError, quote } from '../core/errors.ts';
import { Random, type RandomState } from '../core/random.ts';
import { rollOut } from '../core/rollout.ts';
import { type Child, crossOver, type Genome, randomGenome, uniqueChild } from './genetic.ts';
import { EliteGrid, type GridState, type Placed } from './map-elites-grid.ts';
import { chooseMeasures } from './map-elites-measures.ts';
import { type Search, takingTurns } from './turns.ts';

const options = {
  measures: z
    .string()
    .optional()
    .describe(
      "One or two of the game's measures, as a,b; by default the first two, unless they leave little room",
    ),
  bins: z.int().min(2).max(48).default(40).describe('The most cells along a measure'),
  batch: z.int().min(1).max(10_000).default(25).describe('Designs scored at a time'),
  initial: z.int().min(0).default(100).describe('Random designs scored before breeding starts'),
  crossover: z.number().min(0).max(1).default(0.5).describe('Chance of a one-point crossover'),
};
type Options = z.output<z.ZodObject<typeof options>>;

type Scored = Placed & Pick<Score, 'accuracy' | 'trace' | 'target'>;
/** It holds no content, which its genome can rebuild, so checkpoints stay small. */
type Entry = Scored & Genome;

interface State {
  readonly random: RandomState;
  readonly scored: number;
  readonly grid: GridState<Entry>;
}

/** After each changed gene, the chance of changing one more. */
const ANOTHER_CHANGE = 0.5;
/** Spreading an action that a design already favours leads to the extremes, which chance seldom reaches. */
const COPY_GENE = 0.5;
/** An episode's seed may limit what can be built, as a manor's plot does. */
const NEW_SEED = 0.1;
const TOURNAMENT = 6;

class MapElites implements Search<Child, State> {
  readonly #context: DesignerContext;
  readonly #options: Options;
  readonly #measures: readonly string[];
  readonly #random: Random;
  #grid: EliteGrid<Entry>;
  #scored = 0;

  constructor(context: DesignerContext, settings: Options) {
    this.#context = context;
    this.#options = settings;
    this.#measures = chooseMeasures(context, settings.measures);
    this.#random = new Random(context.seed, 'map-elites');
    this.#grid = new EliteGrid(settings.bins);
  }

  propose(): Child[] {
    const { entries } = this.#grid;
    const random = this.#random;
    const breeds = entries.length > 0 && this.#scored >= this.#options.initial;
    const seen = new Set(entries.map(({ genes }) => genes.join()));
    const draw = (): Genome => (breeds ? this.#breed(entries) : randomGenome(random));
    return Array.from({ length: this.#options.batch }, () =>
      uniqueChild(draw, seen, { env: this.#context.env, random, repair: true }),
    );
  }

  learn(children: readonly Child[], scores: readonly Score[]): void {
    this.#scored += children.length;
    for (const [index, { genes, seed, content, status }] of children.entries()) {
      const score = scores[index];
      if (status === 'complete' && score.feasible)
        this.#grid.add({ genes, seed, ...this.#describe({ content, score }) });
    }
  }

  save(): State {
    return { random: this.#random.save(), scored: this.#scored, grid: this.#grid.save() };
  }

  load(state: State): void {
    this.#random.load(state.random);
    this.#scored = state.scored;
    this.#grid = new EliteGrid(this.#options.bins, state.grid);
  }

  summary(): Record<string, number> {
    const rewards = this.#grid.entries.map(({ reward }) => reward);
    return rewards.length > 0 ? { cellsFilled: rewards.length, meanEliteReward: mean(rewards) } : {};
  }

  elites(winner: Winner): Elites {
    const { spans, entries } = this.#grid.save();
    const built = entries.map(({ genes, seed, ...scored }) => ({
      ...scored,
      content: rollOut(this.#context.env, seed, (_legal, step) => genes[step]).content,
    }));
    const grid = new EliteGrid(this.#options.bins, { spans, entries: built });
    grid.add({ ...this.#describe(winner), content: winner.content });
    return {
      axes: grid.axes(this.#measures),
      designs: grid.entries
        .map(({ visits, ...entry }) => ({ cell: grid.cellOf(entry.values), ...entry }))
        .sort((first, second) => second.reward - first.reward),
    };
  }

  #describe({ content, score: { reward, accuracy, trace, target } }: Winner): Scored {
    const { game } = this.#context;
    const measured = game.measure(content);
    const values = this.#measures.map((name) => {
      if (Number.isFinite(measured[name])) return measured[name];
      throw new InputError(
        `The measure ${quote(name)} of ${game.name} is ${measured[name]} for a design. map-elites needs a finite number: mend it, or set other measures.`,
      );
    });
    return { values, visits: 1, reward, accuracy, trace, target };
  }

  /** Cells that search has seldom hit lie at the edge of what it has found, or have had little polish. */
  #pickRare(entries: readonly Entry[]): Entry {
    const drawn = Array.from({ length: TOURNAMENT }, () => this.#random.pick(entries));
    return drawn.reduce((rarest, entry) => (entry.visits < rarest.visits ? entry : rarest));
  }

  #breed(entries: readonly Entry[]): Genome {
    const random = this.#random;
    const parent = this.#pickRare(entries);
    const crosses = random.next() < this.#options.crossover;
    const genes = [...(crosses ? crossOver(parent, this.#pickRare(entries), random) : parent.genes)];
    if (genes.length === 0) return randomGenome(random);
    do {
      genes[random.int(genes.length)] =
        random.next() < COPY_GENE ? random.pick(genes) : random.int(this.#context.env.actionSpace.n);
    } while (random.next() < ANOTHER_CHANGE);
    return { genes, seed: random.next() < NEW_SEED ? randomGenome(random).seed : parent.seed };
  }
}

export const mapElitesDesigner = defineDesigner({
  name: 'map-elites',
  description: "Many different good designs: the best in each cell of a grid over the game's measures.",
  options,
  create: (context, settings) => takingTurns(new MapElites(context, settings)),
});
