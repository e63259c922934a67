import type { Command } from 'commander';
import { columnsFlag } from '../corpus-flags.ts';
import { example, list, number, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

async function run(telemetry: string, { json, ...flags }: Flags<'importCorpus', 'telemetry'>): Promise<void> {
  const { importCorpus } = await library();
  const result = await importCorpus({ ...flags, telemetry, notify });
  const { missing, droppedWindows: dropped, unusedColumns: unused } = result;
  const gaps = [
    ...Object.entries(missing.cells).map(([column, count]) => `${count} in ${column}`),
    ...(missing.labels > 0 ? [`${missing.labels} in the label`] : []),
    ...(missing.rows > 0 ? [`${missing.rows} in times or ids`] : []),
  ];
  print(json, result, () => [
    field('Corpus', result.file),
    field('Players', `${result.players}, in ${result.sessions} sessions`),
    field('Windows', `${result.windows} of ${result.window} s, from ${result.rows} rows`),
    field('Label', `${result.label}, with a lag of ${result.lag} s`),
    field('Features', `${result.features.length}: ${result.features.join(', ')}`),
    unused.length > 0 &&
      field('Not used', unused.map(({ column, reason }) => `${column} (${reason})`).join(', ')),
    gaps.length > 0 && field('Missing', gaps.join(', ')),
    dropped.unlabelled + dropped.incomplete > 0 &&
      field(
        'Dropped',
        `windows: ${dropped.unlabelled} without a label, ${dropped.incomplete} without a feature`,
      ),
    ...result.leftOut.map(({ player, session, reason, detail }) =>
      field('Left out', `${`${player} ${session}`.trim()}, ${reason}: ${detail}`),
    ),
  ]);
}

export function addImportCommand(corpus: Command): void {
  subcommand(corpus, 'import <telemetry>', 'turn raw telemetry and annotations into a corpus of windows')
    .option('--out <file>', 'the corpus to write; never overwritten', 'corpus.csv')
    .option('--annotations <file>', 'a plain trace or a PAGAN export (default: a column of the telemetry)')
    .option('--window <seconds>', 'the length of a window (default: 3)', number)
    .option('--lag <seconds>', 'how long the annotation trails the play (default: 0)', number)
    .option('--game <name>', 'the game to take from a file with several')
    .option('--label <column>', "the label's column; for a PAGAN export, the label's name")
    .addOption(columnsFlag())
    .option('--time-unit <unit>', 'seconds, milliseconds or epoch, where its name does not say')
    .option('--annotation-time <column>', "the trace's time column")
    .option('--annotation-time-unit <unit>', 'seconds, milliseconds or epoch, where its name does not say')
    .option('--hold <seconds>', 'the longest that a sample of a plain trace holds', number)
    .option('--video <text>', 'use only the traces whose DatabaseName contains this')
    .option('--ignore <columns>', 'columns that are no features, with commas between', list)
    .addHelpText(
      'after',
      example(
        'corpus import clean_data.csv --game solid --out solid.csv',
        'corpus import log.csv --annotations pagan.csv --label arousal --lag 1 --out corpus.csv',
      ),
    )
    .action(run);
}
