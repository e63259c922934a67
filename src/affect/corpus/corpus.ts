import type { Windows } from '../../core/evaluator.ts';
import type { CorpusReading } from './reading.ts';

/** An unbroken run of one player's windows, in time order. */
export interface Session {
  readonly player: string;
  readonly cluster?: string;
  readonly windows: Windows;
  /** How strong the feeling was in each window. */
  readonly labels: readonly number[];
}

export interface MissingValues {
  readonly cells: number;
  /** The windows that were left out for them. */
  readonly windows: number;
  /** How many cells each column lacks. */
  readonly columns: Readonly<Record<string, number>>;
}

/** Telemetry with annotations, as plain JSON data. */
export interface Corpus {
  readonly name: string;
  /** SHA-256 of its file. */
  readonly hash: string;
  /** The settings that it was read with, if any. With `hash`, they fix its data. */
  readonly reading?: CorpusReading;
  readonly features: readonly string[];
  readonly sessions: readonly Session[];
  /** True when a model, and no person, gave the labels. */
  readonly modelLabelled: boolean;
  readonly credit?: string;
  /** The name of the label's column. */
  readonly label?: string;
  /** True when each session's labels were stretched to 0..1 on reading. */
  readonly scaled?: boolean;
  /** The length of a window, where it is known. */
  readonly windowSeconds?: number;
  readonly missing?: MissingValues;
  /** Columns of the file that were left out of the features. */
  readonly ignored?: readonly string[];
  /** Names that stand for values of the cluster column, such as `beginners` for `2`. */
  readonly clusterNames?: Readonly<Record<string, string>>;
}
