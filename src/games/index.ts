import type { Game } from '../core/game.ts';
import { manor } from './manor/game.ts';
import { racetrack } from './racetrack/game.ts';

export const GAMES: readonly Game[] = [racetrack, manor];
