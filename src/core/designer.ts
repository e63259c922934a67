import type { z } from 'zod';
import type { BuildStatus, Env } from './env.ts';
import type { Game } from './game.ts';
import type { OptionValues } from './options.ts';
import type { Target } from './target.ts';
import type { TraceKind } from './trace.ts';

/** A design put up for scoring. Only a `complete` one can win. */
export interface Candidate<Content = unknown> {
  readonly content: Content;
  readonly status: BuildStatus;
}

export interface Score {
  readonly feasible: boolean;
  readonly reward: number;
  readonly accuracy: number | null;
  readonly trace: readonly number[];
  /** The target, stretched to one value for each value of `trace`. */
  readonly target: readonly number[];
  /** Why the design is infeasible. */
  readonly reason?: string;
}

/** The best complete design of a search. */
export interface Winner<Content = unknown> {
  readonly content: Content;
  readonly score: Score;
}

/** One side of a grid. Cell `n` holds the values from `n * step` up to the next cell's. */
export interface EliteAxis {
  readonly measure: string;
  readonly step: number;
  /** The measure took only whole numbers. */
  readonly whole: boolean;
}

/** The best design of a cell. `cell` and `values` have one number for each axis. */
export interface Elite<Content = unknown> extends Pick<Score, 'reward' | 'accuracy' | 'trace' | 'target'> {
  readonly cell: readonly number[];
  readonly values: readonly number[];
  readonly content: Content;
}

export interface Elites<Content = unknown> {
  /** One or two. */
  readonly axes: readonly EliteAxis[];
  /** Best first. */
  readonly designs: readonly Elite<Content>[];
}

/** A search in progress: it is asked for candidates, then told their scores, in turn. */
export interface Designer<Content = unknown, State = unknown> {
  /** The next candidates. None means that the search has nothing left to try. */
  ask(): Candidate<Content>[];
  tell(scores: readonly Score[]): void;
  /** The whole state as JSON data, random generator included. Called after `tell`, before the next `ask`. */
  save(): State;
  load(state: State): void;
  /** Figures of its own for the result, such as its best fitness. */
  summary?(): Record<string, number>;
  /** Its many designs, the winner among them: that may come from a last, short batch which it was never told of. */
  elites?(winner: Winner<Content>): Elites<Content>;
}

export interface DesignerContext<Content = unknown> {
  readonly env: Env<Content>;
  readonly game: Game<Content>;
  readonly gameOptions: OptionValues;
  readonly target: Target;
  /** The kind of trace that designs are scored by. */
  readonly kind: TraceKind;
  readonly seed: number;
  /** For what the user should know, and the report should show. */
  readonly notify: (notice: string) => void;
}

/** A kind of designer: its name, its options, and how to start one. */
export interface DesignerDefinition<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly name: string;
  readonly description: string;
  /** Zod schemas, each with a default. */
  readonly options: Shape;
  /**
   * The evaluations that the search takes, for a designer that is worthless when cut short. It is the default
   * budget and the least one. In a comparison such a designer is a yardstick, outside the equal budgets.
   */
  budgetNeeded?(context: DesignerContext): number;
  create(context: DesignerContext, options: z.output<z.ZodObject<Shape>>): Designer | Promise<Designer>;
}

export function defineDesigner<Shape extends z.ZodRawShape>(
  definition: DesignerDefinition<Shape>,
): DesignerDefinition<Shape> {
  return definition;
}
