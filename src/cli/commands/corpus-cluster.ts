import type { Command } from 'commander';
import { withReadingFlags } from '../corpus-flags.ts';
import { example, number, outFolderFlag, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

async function cluster(corpus: string, { json, ...flags }: Flags<'clusterCorpus', 'corpus'>): Promise<void> {
  const { clusterCorpus } = await library();
  const result = await clusterCorpus({ out: true, ...flags, corpus, notify });
  const { agreement } = result;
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
    field('Report', result.report),
    `Use it with --corpus ${JSON.stringify(result.file)} --cluster c1`,
  ]);
}

export function addClusterCommand(corpus: Command): void {
  withReadingFlags(
    subcommand(corpus, 'cluster <corpus>', 'group players by their score and label curves')
      .requiredOption('--count <count>', 'how many groups to make', number)
      .addOption(outFolderFlag())
      .option(
        '--score <column>',
        'the score column, or none (default: playerScore or score, if there is one)',
      )
      .option('--linkage <name>', 'ward, average, complete or single (default: ward)'),
  )
    .addHelpText('after', example('corpus cluster again-solid --count 4 --out clusters'))
    .action(cluster);
}
