export { PIECES } from '../envs/racetrack/track.ts';
