// What the studio's pages need to draw and edit the games. It is not public, so that the games can change.

export { roomGains } from '../audio/sonify/mixing.ts';
export { Random } from '../core/random.ts';
export { counted } from '../core/words.ts';
export type { Manor } from '../envs/manor/manor.ts';
export { OUTSIDE, roomsOf } from '../envs/manor/manor.ts';
export { doorways, sharedWalls, wallKey } from '../envs/manor/walls.ts';
export type { Racetrack } from '../envs/racetrack/track.ts';
export { MAX_PIECES, PIECES, type Piece } from '../envs/racetrack/track.ts';
export { type Body, EAST, House, NORTH, SOUTH, WEST } from '../evaluators/manor/playthrough/house.ts';
export { distance, type Point, type Spot } from '../evaluators/manor/playthrough/layout.ts';
export type { Playthrough } from '../evaluators/manor/playthrough/playthrough.ts';
export { PLAYER, SIGHT, TILE_METRES, TIME_LIMIT } from '../evaluators/manor/playthrough/rules.ts';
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
