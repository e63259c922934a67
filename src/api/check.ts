import { findBreaches, type GameBreach } from '../experiment/check-game.ts';
import { type GameRequest, setUpGame } from '../experiment/game-setup.ts';
import { checkRequest, READING_KEYS } from './request.ts';

export type CheckRequest = Omit<GameRequest, 'model' | 'k' | 'threshold'>;

export interface CheckResult {
  readonly game: string;
  readonly ok: boolean;
  readonly breaches: readonly GameBreach[];
}

/** Tests a game against the contract, and against a corpus if one is named. */
export async function checkGame(request: CheckRequest): Promise<CheckResult> {
  checkRequest(
    'checkGame',
    request,
    ['game'],
    [...READING_KEYS, 'corpus', 'cluster', 'load', 'set', 'target', 'targetChanges', 'evaluator', 'driver'],
  );
  const { game, gameOptions, target, corpus } = await setUpGame(request);
  const breaches = await findBreaches({ game, gameOptions, target, corpus });
  return { game: game.name, ok: breaches.length === 0, breaches };
}
