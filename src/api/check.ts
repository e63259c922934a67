import { findBreaches, type GameBreach } from '../experiment/check-game.ts';
import { setUpGame } from '../experiment/game-setup.ts';
import type { ProblemRequest } from '../experiment/problem.ts';
import { checkRequest, PROBLEM_KEYS } from './request.ts';

export interface CheckResult {
  readonly game: string;
  readonly ok: boolean;
  readonly breaches: readonly GameBreach[];
}

/** Tests a game against the contract, and against a corpus if one is named. */
export async function checkGame(request: ProblemRequest): Promise<CheckResult> {
  checkRequest('checkGame', request, ['game'], PROBLEM_KEYS);
  const { game, gameOptions, target, corpus } = await setUpGame(request);
  const breaches = await findBreaches({ game, gameOptions, target, corpus });
  return { game: game.name, ok: breaches.length === 0, breaches };
}
