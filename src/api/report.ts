import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { summarise } from '../experiment/compare/summary.ts';
import { readComparison } from '../experiment/store/comparison-store.ts';
import { GAMES } from '../games/index.ts';
import { writeComparisonReport } from './comparison-files.ts';
import { redrawDesign } from './design.ts';

/** Draws the report of a stored design run or comparison again, and gives its path. Nothing is scored anew. */
export async function redrawReport(folder: string): Promise<string> {
  if (existsSync(join(folder, 'result.json'))) return resolve(await redrawDesign(folder));
  const comparison = await readComparison(folder);
  const game = GAMES.find(({ name }) => name === comparison.settings.game);
  return writeComparisonReport(resolve(folder), comparison, summarise(comparison), game);
}
