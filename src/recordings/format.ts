import type { PlayEvent } from '../core/evaluator.ts';
import type { Input, Level } from '../play/index.ts';

export const RECORDING_FORMAT = { name: 'recording', version: 1 } as const;
/** A sensor's samples, beside a participant's recordings. */
export const SIGNAL_FORMAT = { name: 'study-signal', version: 1 } as const;
export const RECORDING_ENDING = '.play.jsonl';

export interface RecordingSetting {
  readonly level: Level;
  readonly seed: number;
  readonly sound: 'ranked' | 'random' | 'none';
  readonly participant?: string;
  /** What a study knows of the play, such as its condition and order. */
  readonly about?: Readonly<Record<string, string | number | boolean>>;
}

export interface RecordingHead extends RecordingSetting {
  /** Like every clock time here, in milliseconds since 1970 on the server's clock. */
  readonly begun: number;
  readonly stepsPerSecond: number;
  readonly controls: readonly string[];
  readonly features: readonly string[];
}

/** The player's state, `time` seconds into play. */
export type Status = Readonly<Record<string, number>> & { readonly time: number };

/** A window of telemetry, between two times in seconds of play. */
export interface PlayWindow {
  readonly start: number;
  readonly end: number;
  readonly values: readonly number[];
}

/** Consecutive steps, with no pause among them. */
interface Batch {
  /** How many steps came before. */
  readonly from: number;
  /** When the batch arrived. */
  readonly received: number;
  /** When its last step was taken: `received`, less the time that it waited in the browser. */
  readonly at: number;
}

/** A line of the file. The first is `begin`; all play comes before any annotation. */
export type Entry =
  | ({ readonly type: 'begin' } & RecordingHead)
  | (Batch & {
      readonly type: 'play';
      readonly inputs: readonly Input[];
      readonly statuses: readonly Status[];
      readonly events: readonly PlayEvent[];
      readonly windows: readonly PlayWindow[];
    })
  | (Batch & { readonly type: 'trace'; readonly values: readonly number[]; readonly feeling?: string })
  | { readonly type: 'finished' | 'annotated'; readonly at: number };

/** The `steps` steps after step `from`, of which the last was taken at the clock time `at`. */
export interface ClockMark extends Batch {
  readonly steps: number;
}

export interface Recording extends RecordingHead {
  /** One for each step. */
  readonly inputs: Input[];
  readonly clock: ClockMark[];
  readonly statuses: Status[];
  readonly events: PlayEvent[];
  readonly windows: PlayWindow[];
  /** The annotation's value after each step, as far as it got. It starts from 0 and has no bounds. */
  readonly trace: number[];
  /** What the annotator was asked about. */
  feeling?: string;
  /** Whether the play has ended, and whether its annotation has. */
  finished: boolean;
  annotated: boolean;
}
