import { join } from 'node:path';
import type { Game } from '../core/game.ts';
import type { Comparison } from '../experiment/compare/comparison.ts';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import { stamp } from '../io/json.ts';
import { writeAtomic, writeJson } from '../io/write.ts';
import { comparisonTables } from '../report/comparison-tables.ts';

/** Writes the summary, the tables and the report, and gives the report's path. */
export async function writeComparisonReport(
  folder: string,
  comparison: Comparison,
  summary: ComparisonSummary,
  game: Game,
): Promise<string> {
  await writeJson(join(folder, 'summary.json'), stamp('summary', 1, summary));
  for (const { name, text } of comparisonTables(comparison, summary))
    await writeAtomic(join(folder, name), text);
  const { comparisonReport } = await import('../report/comparison-report.ts');
  const { clusters, playSeed: seed } = comparison.settings;
  const report = join(folder, 'report.html');
  await writeAtomic(
    report,
    comparisonReport(
      comparison,
      summary,
      ({ key, record: { content, trace, target } }) =>
        game.draw(
          content,
          { trace, target, seed },
          clusters.find(({ cluster }) => cluster === key.cluster)?.gameOptions ?? {},
        )[0],
    ),
  );
  return report;
}
