import type { ModelInfo } from '../core/affect-model.ts';
import type { Elites } from '../core/designer.ts';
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
  /** The user's partial design, which every candidate finishes. */
  readonly from?: unknown;
  /** Null when the game's evaluator gives the trace itself. */
  readonly model: ModelInfo | null;
  readonly budget: number;
  readonly seed: number;
  /** Playthroughs averaged for each design. */
  readonly plays: number;
  readonly playSeed: number;
  /** Taken off the reward for each unit by which the mean window lies beyond the support of people's play. */
  readonly supportPenalty: number;
  /** The kinds of model that judge the winner, fitted to held-out players. None without a holdout. */
  readonly judges: readonly string[];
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

/** What a model fitted to held-out players says of the winner, on fresh playthroughs. */
export interface Judgement {
  readonly model: ModelInfo;
  readonly reward: number;
  readonly accuracy: number | null;
  /** Its trace of the playthrough that the result shows. */
  readonly trace: readonly number[];
  readonly unoptimised: Baseline | null;
}

/** The winner's mean score on playthroughs that search never saw. */
export interface FreshScore {
  readonly plays: number;
  readonly reward: number;
  readonly accuracy: number | null;
}

/** One value for each value of the trace. */
export interface Band {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** How far the model's answer can be moved by designing, seen over the random designs and the winner. */
export interface Reach extends Band {
  /** False when the target cannot be steered to; a notice then says why. */
  readonly steerable: boolean;
  /** The least and greatest share of a design's trace that rises. */
  readonly rising: readonly [number, number];
}

export interface SupportRecord {
  /** For each value of the trace, the greater distance of its two windows from people's play. Above 1 is unsupported. */
  readonly distances: readonly number[];
  /** The share of the trace that is unsupported. */
  readonly unsupported: number;
  readonly method: string;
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
  /** The many designs of a designer such as `map-elites`. Runs of a comparison keep none. */
  readonly elites?: Elites<Content>;
  readonly fresh: FreshScore | null;
  /** One for each of `settings.judges`. */
  readonly judges: readonly Judgement[];
  /** The model's doubt about the trace, where it has any. */
  readonly band: Band | null;
  readonly support: SupportRecord | null;
  /** Null for a trace of levels. */
  readonly reach: Reach | null;
  readonly notices: readonly string[];
}
