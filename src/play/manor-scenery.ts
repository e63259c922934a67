export { roomGains } from '../audio/sonify/mixing.ts';
export { Random } from '../core/random.ts';
export type { Manor } from '../envs/manor/manor.ts';
export { type Body, EAST, House, NORTH, SOUTH, WEST } from '../evaluators/manor/playthrough/house.ts';
export { distance, type Point, type Spot } from '../evaluators/manor/playthrough/layout.ts';
export type { Playthrough } from '../evaluators/manor/playthrough/playthrough.ts';
export { PLAYER, SIGHT, TILE_METRES, TIME_LIMIT } from '../evaluators/manor/playthrough/rules.ts';
