import type { ModelInfo } from '../core/affect-model.ts';
import type { OptionValues } from '../core/options.ts';
import type { Target } from '../core/target.ts';
import type { TraceKind } from '../core/trace.ts';

/** Code from outside edrl that a result depends on. */
export interface Provenance {
  /** By name, the SHA-256 of each plug-in's file. */
  readonly plugins?: Readonly<Record<string, string>>;
  /** An engine, or another evaluator than the game's own, played the designs. */
  readonly outsideEvaluator?: boolean;
}

/** Everything that fixes a run's result, with all defaults filled in. */
export interface DesignSettings extends Provenance {
  readonly game: string;
  readonly gameOptions: OptionValues;
  readonly designer: string;
  readonly designerOptions: OptionValues;
  readonly target: Target;
  /** Null when the game's evaluator gives the trace itself. */
  readonly model: ModelInfo | null;
  readonly budget: number;
  readonly seed: number;
  /** Playthroughs averaged for each design. */
  readonly plays: number;
  readonly playSeed: number;
}

/** A complete design that beat all before it. */
export interface Improvement {
  /** Counted from 1. */
  readonly evaluation: number;
  readonly reward: number;
  readonly accuracy: number | null;
}

/** The mean score of random designs that no search chose. */
export interface Baseline {
  readonly designs: number;
  readonly reward: number;
  readonly accuracy: number | null;
}

export interface TraceDescription {
  /** Such as "arousal". */
  readonly feeling: string;
  readonly kind: TraceKind;
  readonly axis: 'time' | 'places';
}

/** The result of one design run. */
export interface DesignRecord<Content = unknown> extends TraceDescription {
  readonly settings: DesignSettings;
  readonly content: Content;
  readonly measures: Readonly<Record<string, number>>;
  readonly trace: readonly number[];
  /** One value for each value of `trace`. */
  readonly target: readonly number[];
  readonly reward: number;
  readonly accuracy: number | null;
  readonly evaluations: number;
  /** How many of the evaluations were infeasible designs. */
  readonly infeasible: number;
  /** Of search alone. */
  readonly seconds: number;
  /** The learning curve. */
  readonly improvements: readonly Improvement[];
  readonly unoptimised: Baseline | null;
  /** The best that any design can do, where the game can work that out. */
  readonly bestPossible: { readonly reward: number; readonly trace: readonly number[] } | null;
  /** The designer's own figures, such as its best fitness. */
  readonly designerSummary: Readonly<Record<string, number>>;
  readonly notices: readonly string[];
}
