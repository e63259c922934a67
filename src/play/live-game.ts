import type { PlayEvent } from '../core/evaluator.ts';

/** What a player does for one step, as numbers from -1 to 1 in the order of the game's `controls`. */
export type Input = readonly number[];

/** One play, stepped by a person or a recording. The same content, seed and inputs give the same play everywhere. */
export interface LiveGame<Simulation = unknown> {
  readonly simulation: Simulation;
  readonly controls: readonly string[];
  readonly stepsPerSecond: number;
  readonly steps: number;
  readonly over: boolean;
  readonly events: readonly PlayEvent[];
  /** The finished 3-second windows of telemetry, and the names of their columns. */
  readonly windows: readonly (readonly number[])[];
  readonly features: readonly string[];
  /** When the window of this index begins and ends, in seconds of play. */
  windowSpan(index: number): readonly [number, number];
  step(input: Input): void;
  /** What the simulated player would do now. Call it once a step, or never. */
  simulatedInput(): Input;
  /** The player's state, for a log. */
  status(): Record<string, number>;
}

export const LIVE_STEPS_A_SECOND = 30;
