import type { Windows } from '../../core/evaluator.ts';

/** An unbroken run of one player's windows, in time order. */
export interface Session {
  readonly player: string;
  readonly cluster?: string;
  readonly windows: Windows;
  /** How strong the feeling was in each window. */
  readonly labels: readonly number[];
}

/** Telemetry with annotations, as plain JSON data. */
export interface Corpus {
  readonly name: string;
  /** SHA-256 of its file. */
  readonly hash: string;
  readonly features: readonly string[];
  readonly sessions: readonly Session[];
  /** True when a model, and no person, gave the labels. */
  readonly modelLabelled: boolean;
  readonly credit?: string;
  /** Columns of the file that were left out of the features. */
  readonly ignored?: readonly string[];
  /** Names that stand for values of the cluster column, such as `beginners` for `2`. */
  readonly clusterNames?: Readonly<Record<string, string>>;
}
