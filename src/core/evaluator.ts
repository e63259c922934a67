/** One row a time window, one column a feature. */
export type Windows = readonly (readonly number[])[];

/** Something that happened in play, `time` seconds from its start, with any details beside. */
export interface PlayEvent {
  readonly time: number;
  readonly event: string;
}

/** What came of playing one design. */
export type Outcome =
  | { readonly feasible: false; readonly reason: string }
  | {
      readonly feasible: true;
      readonly windows?: Windows;
      readonly trace?: readonly number[];
      /** Taken off the reward, for faults of structure. */
      readonly penalty?: number;
      readonly events?: readonly PlayEvent[];
      /** A rule's guess of the feeling in each window, 0..1, which labels the demo corpus. */
      readonly labels?: readonly number[];
    };

/** Plays designs. This is the costly step, so it takes batches and may be asynchronous. */
export interface Evaluator<Content = unknown> {
  /**
   * `windows`: telemetry, which an affect model turns into changes.
   * `changes`: a trace of probabilities that the feeling rose. `levels`: a trace of levels, 0..3.
   */
  readonly gives: 'windows' | 'changes' | 'levels';
  /** Whether the trace runs over time (the default) or over places, such as rooms. */
  readonly axis?: 'time' | 'places';
  /** The names of the windows' columns. */
  readonly features?: readonly string[];
  /** One outcome for each design. It depends on that design and the seed alone. */
  evaluate(contents: readonly Content[], seed: number): Outcome[] | Promise<Outcome[]>;
}
