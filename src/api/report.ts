import { resolve } from 'node:path';
import { summarise } from '../experiment/compare/summary.ts';
import { readComparison } from '../experiment/store/comparison-store.ts';
import { storedKind } from '../experiment/store/stored-file.ts';
import { GAMES } from '../games/index.ts';
import { lockFolder } from '../io/lock.ts';
import { writeComparisonReport } from './comparison-files.ts';
import { redrawDesign } from './design.ts';

/** Draws the report of a stored design run or comparison again, and gives its path. Nothing is scored anew. */
export async function redrawReport(folder: string): Promise<string> {
  const kind = await storedKind(folder);
  const path = resolve(folder);
  const release = await lockFolder(path);
  try {
    if (kind === 'design') return await redrawDesign(folder);
    const comparison = await readComparison(folder);
    const game = GAMES.find(({ name }) => name === comparison.settings.game);
    return await writeComparisonReport(path, comparison, summarise(comparison), game);
  } finally {
    await release();
  }
}
