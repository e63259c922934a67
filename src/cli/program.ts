import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { addCheckCommand } from './commands/check.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addCorpusCommands } from './commands/corpus.ts';
import { addDesignCommand } from './commands/design.ts';
import { addEvaluateCommand } from './commands/evaluate.ts';
import { addFrameCommand } from './commands/frame.ts';
import { addListCommand } from './commands/list.ts';
import { addReportCommand } from './commands/report.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSoundCommands } from './commands/sound.ts';
import { addStudioCommand } from './commands/studio.ts';
import { addStudyCommands } from './commands/study.ts';
import { addTrainCommand } from './commands/train.ts';
import { addWorkerCommand } from './commands/worker.ts';
import { example } from './flags.ts';

export function createProgram(): Command {
  const { version, description } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );

  const program = new Command('edrl')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError()
    .addHelpText('after', example('design racetrack --target fluctuating'));
  for (const add of [
    addDesignCommand,
    addEvaluateCommand,
    addCompareCommand,
    addReportCommand,
    addWorkerCommand,
    addTrainCommand,
    addStudioCommand,
    addCheckCommand,
    addServeCommand,
    addFrameCommand,
    addCorpusCommands,
    addSoundCommands,
    addStudyCommands,
    addListCommand,
  ])
    add(program);
  return program;
}
