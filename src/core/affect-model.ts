import type { Windows } from './evaluator.ts';

/** Says how play felt, from its telemetry. */
export interface AffectModel {
  readonly name: string;
  /** The columns that `predict` expects, in order. */
  readonly features: readonly string[];
  /** For each two consecutive windows, the probability that the feeling rose from the first to the second. */
  predict(windows: Windows): number[];
  /** The model's own doubt: for each prediction, a range that it finds plausible. */
  band?(windows: Windows): { low: number[]; high: number[] };
}

/** Which model and data a result came from. */
export interface ModelInfo {
  readonly name: string;
  /** The corpus's name, or its file's name. */
  readonly corpus: string;
  /** SHA-256 of the corpus. */
  readonly corpusHash: string;
  readonly cluster: string;
  /** True when a model, and no person, gave the labels. */
  readonly modelLabelled: boolean;
  readonly credit?: string;
  /** The columns that it was fitted on, where the user could choose them. */
  readonly features?: readonly string[];
  /** The model's settings and the size of its training set. */
  readonly details: Readonly<Record<string, number | string | boolean>>;
}

/** Tells how far windows lie from anything that people played. */
export interface Support {
  /** For each window of the model's features: its distance from people's play, where 1 is as far as people lie from each other. */
  distances(windows: Windows): number[];
  /** How that is measured, as a sentence for a caption. */
  readonly method: string;
}

export interface DescribedModel {
  /** Built on first use. */
  readonly support?: () => Support;
  readonly model: AffectModel;
  readonly info: ModelInfo;
}

/** One line for a terminal or a caption. */
export function describeModel(info: ModelInfo): string {
  const players = info.cluster === 'all' ? '' : `, cluster ${info.cluster}`;
  return `${info.name} fitted to ${info.corpus}${players}${info.modelLabelled ? ' (model-labelled)' : ''}`;
}
