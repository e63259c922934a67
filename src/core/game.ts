import type { z } from 'zod';
import type { DescribedModel } from './affect-model.ts';
import type { DesignerDefinition } from './designer.ts';
import type { Env } from './env.ts';
import type { Evaluator } from './evaluator.ts';
import type { OptionValues } from './options.ts';
import type { Target } from './target.ts';

export interface Picture {
  /** Its file's name, without the ending. */
  readonly name: string;
  readonly caption: string;
  /** A whole SVG document. */
  readonly svg: string;
}

/** How a design was played and how it felt, for drawing it. */
export interface PlayView {
  readonly trace: readonly number[];
  readonly target: readonly number[];
  readonly seed: number;
}

export interface PlayContext {
  readonly target: Target;
  /** True when the user named a corpus or a model, and so wants windows to be scored by it. */
  readonly modelled: boolean;
}

export interface Optimum {
  readonly reward: number;
  readonly trace: number[];
}

export type Options<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** Joins a game's building rules, simulated play and pictures. */
export interface Game<Content = unknown, Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly name: string;
  readonly description: string;
  /** What its traces measure, such as "arousal". */
  readonly feeling: string;
  /** Zod schemas, each with a default. */
  readonly options: Shape;
  /** The preset to aim at when no target is given. */
  readonly defaultTarget: string;
  /** The model that scores its windows when no corpus is named. */
  readonly bundledModel?: () => DescribedModel;
  /** The options under which simulated play makes the `demo` corpus. */
  readonly demoOptions?: OptionValues;
  /** The options that suit a cluster of players, such as a driver like them. The user's own options win. */
  clusterOptions?(cluster: string): OptionValues;
  /** Designers that work on this game alone. */
  readonly designers?: readonly DesignerDefinition[];
  /** How many values presets and sentences get, where a target has one for each place. */
  targetLength?(options: Options<Shape>): number;
  /** Refuses a target that makes no sense for the game, or adapts it. */
  prepareTarget?(target: Target, options: Options<Shape>): Target;
  /** The best reward that any design can have, with its trace, where that can be worked out. */
  bestPossible?(options: Options<Shape>, target: Target): Optimum | undefined;
  /** The same among the designs that finish `part`. */
  bestPossibleFrom?(part: Content, options: Options<Shape>, target: Target): Optimum | undefined;
  createEnv(options: Options<Shape>, target: Target): Env<Content>;
  /** An environment with the same spaces whose episodes all finish `part`, its `kept`. Throws `InputError`.
   * Without it, the part is built by the environment's `actionsOf`. */
  createEnvFrom?(part: Content, options: Options<Shape>, target: Target): Env<Content>;
  /** A design cut back to its first `count` pieces or places. Throws `InputError` if it has fewer. */
  keepFirst?(content: Content, count: number): Content;
  createEvaluator(options: Options<Shape>, context: PlayContext): Evaluator<Content>;
  /** Checks a design that a user wrote, and fills in what follows from it. Throws `InputError`.
   * Without it, the design is rebuilt by the environment's `actionsOf`, or else taken as it is. */
  parseContent?(json: unknown, options: Options<Shape>, notify: (notice: string) => void): Content;
  /** Counts that describe a design, such as its number of loops. */
  measure(content: Content): Record<string, number>;
  /** The main picture comes first. */
  draw(content: Content, view: PlayView, options: Options<Shape>): Picture[];
}
