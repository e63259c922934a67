import { findBreaches, type GameBreach } from '../experiment/check-game.ts';
import { openCorpus } from '../experiment/model-choice.ts';
import { type ProblemRequest, setUpGame } from '../experiment/problem.ts';

export interface CheckResult {
  readonly game: string;
  readonly ok: boolean;
  readonly breaches: readonly GameBreach[];
}

/** Tests a game against the contract, and against a corpus if one is named. */
export async function checkGame(request: ProblemRequest): Promise<CheckResult> {
  const { game, gameOptions, target } = await setUpGame(request);
  const corpus =
    request.corpus === undefined ? undefined : await openCorpus(request.corpus, { ...request, game });
  const breaches = await findBreaches({ game, gameOptions, target, corpus });
  return { game: game.name, ok: breaches.length === 0, breaches };
}
