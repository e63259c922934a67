import type { TrackGrid } from './grid.ts';
import { PIECES, STEP_X, STEP_Y, tileCount } from './track.ts';

const RECENT_PIECES = 3;
const POSE_VALUES = 6;
export const OBSERVATION_SIZE = POSE_VALUES + PIECES.length * (1 + RECENT_PIECES);

/** Progress, length, heading, where the start lies as seen from the cursor, piece counts, and the last pieces. */
export function observeTrack({ pieces, cursor }: TrackGrid, maxPieces: number): number[] {
  const observation = new Array<number>(OBSERVATION_SIZE).fill(0);
  const [aheadX, aheadY] = [STEP_X[cursor.heading], STEP_Y[cursor.heading]];
  const reach = 3 * maxPieces + 1;
  const counts = [0, 0, 0, 0, 0];
  let tiles = 1;
  for (let index = 0; index < pieces.length; index++) {
    const kind = PIECES.indexOf(pieces[index]);
    const age = pieces.length - index;
    counts[kind]++;
    tiles += tileCount(pieces[index]);
    if (age <= RECENT_PIECES) observation[POSE_VALUES + age * PIECES.length + kind] = 1;
  }
  observation[0] = pieces.length / maxPieces;
  observation[1] = tiles / reach;
  observation[2] = aheadX;
  observation[3] = aheadY;
  observation[4] = (-cursor.x * aheadX - cursor.y * aheadY) / reach;
  observation[5] = (cursor.x * aheadY - cursor.y * aheadX) / reach;
  for (let kind = 0; kind < PIECES.length; kind++) observation[POSE_VALUES + kind] = counts[kind] / maxPieces;
  return observation;
}
