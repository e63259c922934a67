import { Random } from '../../../core/random.ts';
import type { Manor } from '../../../envs/manor/manor.ts';
import { Playthrough, type PlaythroughOptions } from './playthrough.ts';
import { type PlayerFactory, type PlayerStyle, playerFactory } from './styles.ts';

export interface WalkOptions extends PlaythroughOptions {
  readonly style: PlayerStyle | PlayerFactory;
}

export interface WalkedPoint {
  readonly time: number;
  readonly x: number;
  readonly y: number;
  readonly room: number;
}

/** Plays a game to its end. `watch` is called at the start and after every step. */
export function play(
  manor: Manor,
  seed: number,
  options: WalkOptions,
  watch?: (game: Playthrough) => void,
): Playthrough {
  const game = new Playthrough(manor, seed, options);
  const player = playerFactory(options.style)(game, new Random(seed, 'player'));
  watch?.(game);
  while (!game.over) {
    game.step(player.act());
    watch?.(game);
  }
  return game;
}

/** Where the player is at each step of the game that the evaluator plays with this seed and style. */
export function walkedLine(manor: Manor, seed: number, options: WalkOptions): WalkedPoint[] {
  const line: WalkedPoint[] = [];
  play(manor, seed, options, ({ time, player: { x, y, room } }) => line.push({ time, x, y, room }));
  return line;
}
