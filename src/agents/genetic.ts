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
export interface Genome {
  readonly genes: readonly number[];
  readonly seed: number;
}
type Individual = Genome & { readonly reward: number };
export type Child = Genome & Candidate;

interface State {
  readonly random: RandomState;
  readonly parents: readonly Individual[];
}

/** A small space may hold fewer unique individuals than a generation; then repeats are let in. */
const TRIES_FOR_UNIQUE = 20;

interface Builder {
  readonly env: DesignerContext['env'];
  readonly random: Random;
  readonly repair: boolean;
}

/** Its genes are all drawn while it is built. */
export function randomGenome(random: Random): Genome {
  return { genes: [], seed: random.int(2 ** 31) };
}

export function crossOver(first: Genome, second: Genome, random: Random): number[] {
  const cut = 1 + random.int(Math.max(1, Math.min(first.genes.length, second.genes.length) - 1));
  return [...first.genes.slice(0, cut), ...second.genes.slice(cut)];
}

/** Missing and repaired genes are drawn at random, and the child inherits what was drawn. */
function build({ genes, seed }: Genome, { env, random, repair }: Builder): Child {
  const taken: number[] = [];
  const candidate = rollOut(env, seed, (legal, step) => {
    if (!repair) taken.push(genes[step] ?? random.int(env.actionSpace.n));
    else taken.push(legal.includes(genes[step]) ? genes[step] : random.pick(legal));
    return taken[step];
  });
  return {
    ...candidate,
    genes: candidate.status === 'complete' ? taken : [...taken, ...genes.slice(taken.length)],
    seed,
  };
}

/** Builds drawn genomes until one gives genes that are not in `seen`, and adds them to it. */
export function uniqueChild(draw: () => Genome, seen: Set<string>, builder: Builder): Child {
  for (let tries = 1; ; tries++) {
    const genome = draw();
    if (tries < TRIES_FOR_UNIQUE && seen.has(genome.genes.join())) continue;
    const child = build(genome, builder);
    if (tries < TRIES_FOR_UNIQUE && seen.has(child.genes.join())) continue;
    seen.add(child.genes.join());
    return child;
  }
}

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
    const random = this.#random;
    const draw = (): Genome => (this.#parents.length === 0 ? randomGenome(random) : this.#breed());
    return Array.from({ length: this.#options.offspring }, () =>
      uniqueChild(draw, seen, { env: this.#env, random, repair: this.#options.repair }),
    );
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
    const crossed = crossOver(first, second, random);
    const genes = crosses ? crossed : first.genes;
    const actions = this.#env.actionSpace.n;
    const mutate = (gene: number): number =>
      random.next() < this.#options.mutation ? (gene + 1 + random.int(actions - 1)) % actions : gene;
    return { genes: genes.map(mutate), seed: first.seed };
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
