import { z } from 'zod';
import { type Candidate, type DesignerContext, defineDesigner, type Score } from '../core/designer.ts';
import { InputError } from '../core/errors.ts';
import { Random, type RandomState } from '../core/random.ts';
import { rollOut } from '../core/rollout.ts';
import { type Search, takingTurns } from './turns.ts';

const options = {
  parents: z.int().min(1).max(10_000).default(10).describe('The best individuals, which breed'),
  offspring: z.int().min(1).max(10_000).default(50).describe('Unique individuals scored in each generation'),
  crossover: z.number().min(0).max(1).default(1).describe('Chance of a one-point crossover'),
  mutation: z.number().min(0).max(1).default(0.1).describe('Chance that a gene changes'),
  elites: z.int().min(0).max(10_000).default(1).describe('The best individuals, which survive a generation'),
  repair: z
    .boolean()
    .default(true)
    .describe('Replace an illegal gene by a legal action, instead of scoring -1000'),
};
type Options = z.output<z.ZodObject<typeof options>>;

/** The actions that build a design, and the seed of its episode. */
interface Genome {
  readonly genes: readonly number[];
  readonly seed: number;
}
type Individual = Genome & { readonly reward: number };
type Child = Genome & Candidate;

interface State {
  readonly random: RandomState;
  readonly parents: readonly Individual[];
}

/** A small space may hold fewer unique individuals than a generation; then repeats are let in. */
const TRIES_FOR_UNIQUE = 20;

class GeneticSearch implements Search<Child, State> {
  readonly #env: DesignerContext['env'];
  readonly #options: Options;
  readonly #random: Random;
  /** Best first. */
  #parents: readonly Individual[] = [];

  constructor({ env, seed }: DesignerContext, settings: Options) {
    this.#env = env;
    this.#options = settings;
    this.#random = new Random(seed, 'ga');
  }

  propose(): Child[] {
    const seen = new Set(this.#parents.slice(0, this.#options.elites).map(({ genes }) => genes.join()));
    return Array.from({ length: this.#options.offspring }, () => {
      for (let tries = 1; ; tries++) {
        const genome =
          this.#parents.length === 0 ? { genes: [], seed: this.#random.int(2 ** 31) } : this.#breed();
        if (tries < TRIES_FOR_UNIQUE && seen.has(genome.genes.join())) continue;
        const child = this.#build(genome);
        if (tries < TRIES_FOR_UNIQUE && seen.has(child.genes.join())) continue;
        seen.add(child.genes.join());
        return child;
      }
    });
  }

  learn(children: readonly Child[], scores: readonly Score[]): void {
    const scored = children.map(({ genes, seed }, index) => ({ genes, seed, reward: scores[index].reward }));
    this.#parents = [...this.#parents.slice(0, this.#options.elites), ...scored]
      .sort((first, second) => second.reward - first.reward)
      .slice(0, this.#options.parents);
  }

  save(): State {
    return { random: this.#random.save(), parents: this.#parents };
  }

  load(state: State): void {
    this.#random.load(state.random);
    this.#parents = state.parents;
  }

  #breed(): Genome {
    const random = this.#random;
    const [first, second] = [random.pick(this.#parents), random.pick(this.#parents)];
    const crosses = random.next() < this.#options.crossover;
    const cut = 1 + random.int(Math.max(1, Math.min(first.genes.length, second.genes.length) - 1));
    const genes = crosses ? [...first.genes.slice(0, cut), ...second.genes.slice(cut)] : first.genes;
    const actions = this.#env.actionSpace.n;
    const mutate = (gene: number): number =>
      random.next() < this.#options.mutation ? (gene + 1 + random.int(actions - 1)) % actions : gene;
    return { genes: genes.map(mutate), seed: first.seed };
  }

  /** Missing and repaired genes are drawn at random, and the child inherits what was drawn. */
  #build({ genes, seed }: Genome): Child {
    const taken: number[] = [];
    const { repair } = this.#options;
    const candidate = rollOut(this.#env, seed, (legal, step) => {
      if (!repair) taken.push(genes[step] ?? this.#random.int(this.#env.actionSpace.n));
      else taken.push(legal.includes(genes[step]) ? genes[step] : this.#random.pick(legal));
      return taken[step];
    });
    return {
      ...candidate,
      genes: candidate.status === 'complete' ? taken : [...taken, ...genes.slice(taken.length)],
      seed,
    };
  }
}

export const geneticDesigner = defineDesigner({
  name: 'ga',
  description: 'A genetic algorithm over strings of actions.',
  options,
  create(context, settings) {
    if (settings.elites > settings.parents) {
      throw new InputError(
        `ga cannot keep ${settings.elites} elites among ${settings.parents} parents. Lower elites or raise parents.`,
      );
    }
    return takingTurns(new GeneticSearch(context, settings));
  },
});
