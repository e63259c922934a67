export type { Manor } from '../envs/manor/manor.ts';
export type { Playthrough } from '../evaluators/manor/playthrough/playthrough.ts';
