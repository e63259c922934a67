import { resolve } from 'node:path';
import { InputError, quote } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import { summarise } from '../experiment/compare/summary.ts';
import type { Loading } from '../experiment/lookup.ts';
import { loadModules } from '../experiment/plugins.ts';
import { readComparison } from '../experiment/store/comparison-store.ts';
import { storedKind } from '../experiment/store/stored-file.ts';
import { GAMES } from '../games/index.ts';
import { lockFolder } from '../io/lock.ts';
import { writeComparisonReport } from './comparison-files.ts';
import { redrawDesign } from './design.ts';
import { checkRequest } from './request.ts';

export interface ReportRequest extends Loading {
  readonly folder: string;
  /** The game that the run was made with, if it is your own and not in `load`. */
  readonly game?: Game;
}

/** Draws the report of a stored design run or comparison again. Nothing is scored anew. */
export async function redrawReport(request: ReportRequest): Promise<{ report: string }> {
  checkRequest('redrawReport', request, ['folder'], ['game', 'load']);
  const { folder, load, game: own } = request;
  const games = [...(own ? [own] : []), ...(await loadModules(load)).games, ...GAMES];
  // A stored folder names its game, but never makes edrl load code.
  const gameCalled = (name: string): Game => {
    const game = games.find((candidate) => candidate.name === name);
    if (game) return game;
    throw new InputError(
      `${folder} was made with the game ${quote(name)}, which draws its pictures. Name its module with --load.`,
    );
  };
  const kind = await storedKind(folder);
  if (kind === 'training')
    throw new InputError(
      `${folder} holds a training. Give its edrl train command again with --resume, which redraws a finished one.`,
    );
  const path = resolve(folder);
  const release = await lockFolder(path);
  try {
    if (kind === 'design') return { report: await redrawDesign(folder, gameCalled) };
    const comparison = await readComparison(folder);
    const game = gameCalled(comparison.settings.game);
    return { report: await writeComparisonReport(path, comparison, summarise(comparison), game) };
  } finally {
    await release();
  }
}
