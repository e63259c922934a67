import type { Evaluator } from '../../core/evaluator.ts';
import type { Racetrack } from '../../envs/racetrack/track.ts';
import { RACE_FEATURES } from './features.ts';
import { Race, type RaceOptions } from './race.ts';
import { Telemetry } from './telemetry.ts';

/** Races a closed circuit to the end. The first window is the countdown. */
export function raceWindows(track: Racetrack, seed: number, options?: RaceOptions): number[][] {
  const race = new Race(track, seed, options);
  const telemetry = new Telemetry(race);
  while (!race.over) {
    race.step();
    telemetry.sample();
  }
  return telemetry.windows;
}

/** Plays each closed circuit in a simulated race, and gives its telemetry. */
export function raceEvaluator(options: RaceOptions = {}): Evaluator<Racetrack> {
  return {
    gives: 'windows',
    features: RACE_FEATURES,
    evaluate: (tracks, seed) =>
      tracks.map((track) => ({ feasible: true, windows: raceWindows(track, seed, options) })),
  };
}
