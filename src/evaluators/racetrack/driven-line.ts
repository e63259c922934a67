import type { Racetrack } from '../../envs/racetrack/track.ts';
import { LAPS, Race, type RaceOptions } from './race.ts';

export interface DrivenPoint {
  /** Seconds since the countdown began. */
  readonly time: number;
  readonly x: number;
  readonly y: number;
  readonly height: number;
  /** 0 to 2. */
  readonly lap: number;
}

/** The player's place at every step of the race that the evaluator runs with this seed and these options. */
export function drivenLine(track: Racetrack, seed: number, options?: RaceOptions): DrivenPoint[] {
  const race = new Race(track, seed, options);
  const line: DrivenPoint[] = [];
  for (;;) {
    const { x, y, height, lap } = race.car;
    line.push({ time: race.time, x, y, height, lap: Math.min(lap, LAPS - 1) });
    if (race.over) return line;
    race.step();
  }
}
