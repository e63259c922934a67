import type { Command } from 'commander';
import { example } from '../flags.ts';
import { addEdaCommand } from './study-eda.ts';
import { addStudyReportCommand } from './study-report.ts';

export function addStudyCommands(program: Command): void {
  const study = program
    .command('study')
    .description('analyse skin conductance, and whether people felt what a level intended')
    .addHelpText('after', example('study report studies/pilot'));
  for (const add of [addEdaCommand, addStudyReportCommand]) add(study);
}
