import type { z } from 'zod';
import { InputError } from './errors.ts';
import type { Evaluator } from './evaluator.ts';
import type { Game, Options } from './game.ts';
import { Random } from './random.ts';

/** A simulated playthrough, whose windows an affect model scores. It stands in for `createEvaluator`. */
interface Simulation<Content, Shape extends z.ZodRawShape, Feature extends string> {
  /** Named as the columns of the corpus are. */
  readonly features: readonly Feature[];
  /** Plays one level, which may be part-built, and gives one record for each time window. Draw all chance from `random`. */
  play(
    content: Content,
    random: Random,
    options: Options<Shape>,
  ): readonly Readonly<Record<NoInfer<Feature>, number>>[];
}

type GameSketch<Content, Shape extends z.ZodRawShape, Feature extends string> = Pick<
  Game<Content, Shape>,
  'name' | 'createEnv'
> &
  Partial<Game<Content, Shape> & Simulation<Content, Shape, Feature>>;

/** A game needs `name`, `createEnv`, and either `features` with `play`, or `createEvaluator`. Types follow from these. */
export function defineGame<
  Content,
  Shape extends z.ZodRawShape = Record<never, never>,
  const Feature extends string = string,
>({ features, play, ...game }: GameSketch<Content, Shape, Feature>): Game<Content, Shape> {
  function createEvaluator(options: Options<Shape>): Evaluator<Content> {
    if (!features || !play)
      throw new InputError(
        `The game ${game.name} needs \`features\` and \`play\`, or else \`createEvaluator\`.`,
      );
    return {
      gives: 'windows',
      features,
      evaluate: (contents, seed) =>
        contents.map((content) => ({
          feasible: true,
          windows: play(content, new Random(seed, 'play'), options).map((window) =>
            features.map((feature) => window[feature]),
          ),
        })),
    };
  }
  return {
    description: '',
    feeling: 'arousal',
    options: {} as Shape,
    defaultTarget: 'fluctuating',
    createEvaluator,
    measure: () => ({}),
    draw: () => [],
    ...game,
  };
}
