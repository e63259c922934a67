import type { Command } from 'commander';
import { example, subcommand, withLoadFlag } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, print } from '../output.ts';

async function run(folder: string, { json, load }: Flags<'redrawReport', 'folder'>): Promise<void> {
  const { report } = await (await library()).redrawReport({ folder, load });
  print(json, { report }, () => [field('Report', report)]);
}

export function addReportCommand(program: Command): void {
  withLoadFlag(subcommand(program, 'report <folder>', 'draw the report of a stored run or comparison again'))
    .addHelpText('after', example('report runs/compare-racetrack'))
    .action(run);
}
