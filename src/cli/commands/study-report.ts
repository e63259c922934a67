import type { Command } from 'commander';
import { example, outFolderFlag, subcommand } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

async function run(folder: string, { json, out = true }: Flags<'reportStudy', 'folder'>): Promise<void> {
  const { reportStudy } = await library();
  const result = await reportStudy({ folder, out, notify });
  print(json, result, () => [
    field('Participants', `${result.participants}${result.simulated ? ' simulated' : ''}`),
    field('Sessions', result.sessions),
    ...result.headline,
    result.omissions.length > 0 && field('Left out', `${result.omissions.length}, listed in left-out.csv`),
    field('Report', result.report),
  ]);
}

export function addStudyReportCommand(study: Command): void {
  subcommand(study, 'report <folder>', 'test whether players felt what the levels intended')
    .addOption(outFolderFlag())
    .addHelpText('after', example('study report my-study --out my-study-report'))
    .action(run);
}
