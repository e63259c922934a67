export { OUTSIDE, roomsOf } from '../envs/manor/manor.ts';
export { doorways, sharedWalls, wallKey } from '../envs/manor/walls.ts';
export { MAX_PIECES, PIECES, type Piece } from '../envs/racetrack/track.ts';
