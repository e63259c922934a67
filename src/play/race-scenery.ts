export type { Racetrack } from '../envs/racetrack/track.ts';
export {
  BARRIER_OFFSET,
  BRIDGE_HEIGHT,
  Course,
  LOOP_HEIGHT,
  RAMP_LENGTH,
  ROAD_WIDTH,
  TILE_SIZE,
} from '../evaluators/racetrack/course.ts';
export { COUNTDOWN_SECONDS, LAPS, type Race } from '../evaluators/racetrack/race.ts';
