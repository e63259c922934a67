import type { Command } from 'commander';
import type * as api from '../../index.ts';
import { withReadingFlags } from '../corpus-flags.ts';
import { example, number, subcommand } from '../flags.ts';
import { field, notify, print } from '../output.ts';

type Flags = Omit<Parameters<typeof api.clusterCorpus>[0], 'corpus'> & { json?: boolean };

async function cluster(corpus: string, { json, ...flags }: Flags): Promise<void> {
  const { clusterCorpus } = await import('../../index.ts');
  const result = await clusterCorpus({ out: true, ...flags, corpus, notify });
  const { agreement, files } = result;
  const origins = (row: number): string =>
    agreement?.previous
      .flatMap((name, column) =>
        agreement.table[row][column] ? `${agreement.table[row][column]} from ${name}` : [],
      )
      .join(', ') ?? '';
  print(json, result, () => [
    field('Corpus', result.corpus),
    field('Curves', `${result.labelColumn}, ${result.scoreColumn ?? 'no score'}; ${result.linkage} linkage`),
    ...result.clusters.map(({ cluster, players }, row) =>
      field(
        `Cluster ${cluster}`,
        `${players.length} player${players.length === 1 ? '' : 's'}${origins(row) && ` (${origins(row)})`}`,
      ),
    ),
    agreement !== null &&
      field(
        'Agreement',
        `adjusted Rand index ${agreement.adjustedRandIndex.toFixed(3)} with the previous clusters`,
      ),
    files !== null && field('Report', files.report),
    files !== null && `Use it with --corpus ${JSON.stringify(files.manifest)} --cluster c1`,
  ]);
}

export function addClusterCommand(corpus: Command): void {
  withReadingFlags(
    subcommand(corpus, 'cluster <corpus>', 'group players by their score and label curves')
      .requiredOption('--clusters <count>', 'how many groups to make', number)
      .option('--out <folder>', 'a new or empty folder (default: a fresh one under runs/)')
      .option(
        '--score <column>',
        'the score column, or none (default: playerScore or score, if there is one)',
      )
      .option('--linkage <name>', 'ward, average, complete or single (default: ward)'),
  )
    .addHelpText('after', example('corpus cluster again-solid --clusters 4 --out clusters'))
    .action(cluster);
}
