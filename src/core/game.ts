import type { z } from 'zod';
import type { DescribedModel } from './affect-model.ts';
import type { Env } from './env.ts';
import type { Evaluator } from './evaluator.ts';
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

type Options<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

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
  createEnv(options: Options<Shape>, target: Target): Env<Content>;
  createEvaluator(options: Options<Shape>, target: Target): Evaluator<Content>;
  /** Checks a design that a user wrote, and fills in what follows from it. Throws `InputError`. */
  parseContent(json: unknown, options: Options<Shape>, notify: (notice: string) => void): Content;
  /** Counts that describe a design, such as its number of loops. */
  measure(content: Content): Record<string, number>;
  /** The main picture comes first. */
  draw(content: Content, view: PlayView, options: Options<Shape>): Picture[];
}

export function defineGame<Content, Shape extends z.ZodRawShape>(
  game: Game<Content, Shape>,
): Game<Content, Shape> {
  return game;
}
