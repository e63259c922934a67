import { z } from 'zod';
import { type Search, takingTurns } from '../../../agents/turns.ts';
import { type Candidate, type DesignerContext, defineDesigner, type Score } from '../../../core/designer.ts';
import { InputError } from '../../../core/errors.ts';
import { Random, type RandomState } from '../../../core/random.ts';
import { rouletteWheel } from '../../../core/roulette.ts';
import { type Manor, MIN_ROOM_TILES } from '../../../envs/manor/manor.ts';
import { type Goal, type Judged, judged, slicesOf } from './fitness.ts';
import { firstManor, mutated } from './mutations.ts';

const chance = (rate: number, what: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0).max(1).default(rate).describe(`Chance that an offspring ${what}`);

const options = {
  fitness: z
    .enum(['both', 'structure'])
    .default('both')
    .describe("Select by structure plus tension, or by the first paper's structure alone"),
  maxRooms: z.int().min(1).max(10_000).default(9).describe('With fitness=structure, more rooms score 0'),
  population: z.int().min(1).max(1000).default(100).describe('Individuals in a generation'),
  elitism: z.number().min(0).lt(1).default(0.03).describe('Share of the fittest that survives a generation'),
  shiftWall: chance(0.5, 'has a wall shifted by a tile'),
  divideRoom: chance(0.15, 'has a room cut in half'),
  toggleDoor: chance(0.5, 'gains or loses a door'),
  moveDoor: chance(0.15, 'has a door moved'),
  toggleElement: chance(0.5, 'gains or loses a monster or a light'),
  moveElement: chance(0.15, 'has a monster or a light moved'),
  moveObjective: chance(0.1, 'has one of its two objectives moved'),
};
type Options = z.output<z.ZodObject<typeof options>>;

type Child = Judged & Candidate<Manor>;

interface State {
  readonly random: RandomState;
  /** Fittest first. */
  readonly population: readonly Judged[];
  /** The fittest individual so far, with the reward that it was told. */
  readonly best: { readonly fitness: number; readonly pathLength: number; readonly reward: number } | null;
}

class SonanciaSearch implements Search<Child, State> {
  readonly #options: Options;
  readonly #goal: Goal;
  readonly #random: Random;
  readonly #ancestor: Manor;
  readonly #elites: number;
  #population: State['population'] = [];
  #best: State['best'] = null;

  constructor({ gameOptions: { width, height, light }, target, seed }: DesignerContext, settings: Options) {
    if (typeof width !== 'number' || typeof height !== 'number' || typeof light !== 'number')
      throw new InputError('sonancia designs only manors. Choose the game manor, or another designer.');
    if (width * height < MIN_ROOM_TILES)
      throw new InputError(
        `A grid of ${width}×${height} holds no room. Give it ${MIN_ROOM_TILES} tiles or more.`,
      );
    const { fitness, maxRooms, population, elitism } = settings;
    this.#options = settings;
    this.#goal = { fitness, maxRooms, light, frame: target.values };
    this.#random = new Random(seed, 'sonancia');
    this.#ancestor = firstManor(width, height, this.#random);
    this.#elites = Math.min(population - 1, Math.round(population * elitism));
  }

  propose(): Child[] {
    const parents = this.#population;
    const { population } = this.#options;
    if (parents.length === 0) return Array.from({ length: population }, () => this.#childOf(this.#ancestor));
    const fitnesses = parents.map(({ fitness }) => fitness);
    const spin = rouletteWheel(slicesOf(fitnesses), this.#random);
    return Array.from({ length: population - this.#elites }, () => this.#childOf(parents[spin()].manor));
  }

  learn(children: readonly Child[], scores: readonly Score[]): void {
    const born = children.map(({ manor, fitness, pathLength }, index) => {
      if (!this.#best || fitness > this.#best.fitness)
        this.#best = { fitness, pathLength, reward: scores[index].reward };
      return { manor, fitness, pathLength };
    });
    this.#population = [...this.#population.slice(0, this.#elites), ...born].sort(
      (first, second) => second.fitness - first.fitness,
    );
  }

  save(): State {
    return { random: this.#random.save(), population: this.#population, best: this.#best };
  }

  load(state: State): void {
    this.#random.load(state.random);
    this.#population = state.population;
    this.#best = state.best;
  }

  summary(): Record<string, number> {
    return { ...this.#best };
  }

  #childOf(parent: Manor): Child {
    const { manor, fitness, pathLength } = judged(mutated(parent, this.#options, this.#random), this.#goal);
    return { manor, fitness, pathLength, content: manor, status: 'complete' };
  }
}

export const sonanciaDesigner = defineDesigner({
  name: 'sonancia',
  description: "Sonancia's genetic algorithm: it mutates a manor's tiles, and selects by its own fitness.",
  options,
  create(context, settings) {
    if (context.env.kept !== undefined) {
      throw new InputError(
        'sonancia mutates whole manors and does not build by steps, so it cannot keep a part. Remove --from, or choose another designer, such as go-explore.',
      );
    }
    return takingTurns(new SonanciaSearch(context, settings));
  },
});
