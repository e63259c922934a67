import type { Input, Level, LiveGame } from '../../play/index.ts';

/** How a manor's rooms get their sounds. */
export type SoundCondition = 'ranked' | 'random' | 'none';

export interface StageSetting {
  readonly level: Level;
  readonly game: LiveGame;
  /** A focusable, positioned box that the stage fills, and whose size may change. */
  readonly box: HTMLElement;
  /** Draw from above on a 2D canvas, as there is no WebGL. */
  readonly flat: boolean;
  readonly sound: SoundCondition;
  readonly seed: number;
}

/** Shows one play. Its owner runs the clock, steps the game, and hears the keys. */
export interface Stage {
  /** The keys, as a line of help. */
  readonly help: string;
  /** The input that these held keys (by `KeyboardEvent.code`) mean. Called once a step while a person plays. */
  inputFor(keys: ReadonlySet<string>): Input;
  /** Called after each step of the game. */
  stepped(): void;
  /** `between` runs from 0 at the step before the last to 1 at the last. */
  draw(between: number): void;
  /** Starts and stops its sound. A stage begins paused. */
  setPaused(paused: boolean): void;
  dispose(): void;
}
