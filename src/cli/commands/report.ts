import type { Command } from 'commander';
import { example, subcommand } from '../flags.ts';
import { field, print } from '../output.ts';

async function run(folder: string, { json }: { json?: boolean }): Promise<void> {
  const report = await (await import('../../index.ts')).redrawReport(folder);
  print(json, { report }, () => [field('Report', report)]);
}

export function addReportCommand(program: Command): void {
  subcommand(program, 'report <folder>', 'draw the report of a stored run or comparison again')
    .addHelpText('after', example('report runs/compare-racetrack'))
    .action(run);
}
