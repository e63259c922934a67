import type { Command } from 'commander';
import { example, subcommand, withCorpusFlags, withModelFlags } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';
import { addClusterCommand } from './corpus-cluster.ts';
import { addImportCommand } from './corpus-import.ts';
import { addModelCommands } from './corpus-models.ts';

async function inspect(corpus: string, { json, ...flags }: Flags<'inspectCorpus', 'corpus'>): Promise<void> {
  const { inspectCorpus } = await library();
  const summary = await inspectCorpus({ ...flags, corpus, notify });
  const counts = ({ up, down, stable }: typeof summary.pairs): string =>
    `${up} up, ${down} down, ${stable} stable`;
  print(json, summary, () => [
    field('Corpus', `${summary.name}${summary.modelLabelled ? ' (model-labelled)' : ''}`),
    summary.credit !== undefined && field('Credit', summary.credit),
    field('Players', summary.players),
    field('Windows', summary.windows),
    field('Pairs', `${counts(summary.pairs)} (threshold ${summary.threshold})`),
    field('Features', `${summary.features.length}: ${summary.features.join(', ')}`),
    summary.missing.cells > 0 &&
      field(
        'Missing',
        `${summary.missing.cells} values, in ${summary.missing.windows} windows that no pair uses`,
      ),
    summary.ignored.length > 0 && field('Ignored', summary.ignored.join(', ')),
    ...summary.clusters.map(({ cluster, name, players, pairs }) =>
      field('Cluster', `${cluster}${name ? ` (${name})` : ''}: ${players} players; ${counts(pairs)}`),
    ),
  ]);
}

async function predictPairs(windows: string, { json, ...flags }: Flags<'predict', 'windows'>): Promise<void> {
  const { describeModel, predict } = await library();
  const result = await predict({ ...flags, windows, notify });
  if (!json) notify(`The model is ${describeModel(result.model)}.`);
  print(json, result, () => result.predictions.map((prediction) => prediction.toFixed(6)));
}

async function download(corpus: string, { json, ...flags }: Flags<'fetchCorpus', 'corpus'>): Promise<void> {
  const { fetchCorpus } = await library();
  const result = await fetchCorpus({ ...flags, corpus, notify });
  print(json, result, () => [
    `${result.name} ${result.downloaded ? 'is now' : 'was already'} at ${result.file}`,
    `Use it with --corpus ${result.name}`,
  ]);
}

export function addCorpusCommands(program: Command): void {
  const corpus = program
    .command('corpus')
    .description('fetch, inspect and use annotated play data')
    .addHelpText('after', example('corpus inspect demo'));
  withCorpusFlags(
    subcommand(corpus, 'inspect <corpus>', "count a corpus's players, windows, features and pairs"),
  )
    .addHelpText('after', example('corpus inspect again-solid --cluster beginners'))
    .action(inspect);
  withModelFlags(
    subcommand(corpus, 'predict <windows>', 'give the chance of a rise for each pair of windows in a table'),
  )
    .addHelpText('after', example('corpus predict windows.csv --corpus again-solid'))
    .action(predictPairs);
  subcommand(corpus, 'fetch <corpus>', 'download again-solid or again-heist into your cache')
    .option('--mirror <url>', 'a mirror of the file; its hash is checked all the same')
    .addHelpText('after', example('corpus fetch again-solid'))
    .action(download);
  for (const add of [addImportCommand, addClusterCommand, addModelCommands]) add(corpus);
}
