export type { Racetrack } from '../envs/racetrack/track.ts';
export type { Race } from '../evaluators/racetrack/race.ts';
