import type { PlayEvent } from '../core/evaluator.ts';
import type { Decomposition } from './eda/decompose.ts';
import type { Signal } from './signal.ts';

/** The level meant this much of the feeling from `time` on, such as the tension of a room just entered. */
export interface Intention {
  readonly time: number;
  readonly value: number;
  /** Where the player was, such as a room's id. Quick steps back into a place are filtered out by it. */
  readonly place?: string;
}

/** One participant's play of one level. Times are seconds of play. */
export interface StudySession {
  readonly participant: string;
  readonly level: string;
  readonly condition: string;
  /** Counted from 1. */
  readonly order: number;
  readonly seconds: number;
  /** Those that a player could feel, in time order. */
  readonly events: readonly PlayEvent[];
  readonly intended: readonly Intention[];
  /** Where the player was, at even steps of time. */
  readonly positions: readonly { readonly x: number; readonly y: number }[];
  /** Scaled to 0..1. */
  readonly annotation?: Signal;
  readonly skin?: {
    readonly parts: Decomposition;
    /** The skin signal's clock at this time of play. */
    clockAt(time: number): number;
  };
}

/** Something that the analysis goes without, and why. */
export interface Omission {
  readonly participant: string;
  /** The level or file concerned, if it is not the whole participant. */
  readonly part?: string;
  readonly reason: string;
}

export interface Study {
  readonly name: string;
  /** The participants are a simulation's, and must be called so wherever they appear. */
  readonly simulated: boolean;
  readonly sessions: readonly StudySession[];
  readonly omissions: readonly Omission[];
}
