import type { Manor } from '../envs/manor/manor.ts';
import type { Racetrack } from '../envs/racetrack/track.ts';
import type { LiveGame } from './live-game.ts';
import { liveManor } from './live-manor.ts';
import { liveRace } from './live-race.ts';

/** A valid design of a built-in game. */
export type Level =
  | { readonly game: 'racetrack'; readonly content: Racetrack }
  | { readonly game: 'manor'; readonly content: Manor };

export function liveGame(level: Level, seed: number): LiveGame {
  return level.game === 'racetrack' ? liveRace(level.content, seed) : liveManor(level.content, seed);
}
