import type { Command } from 'commander';
import {
  example,
  number,
  outFolderFlag,
  subcommand,
  withModelFlags,
  withPlayFlags,
  workersFlag,
} from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';
import { progressBar } from '../progress.ts';

async function run(game: string, { json, out = true, ...flags }: Flags<'train', 'game'>): Promise<void> {
  const { train } = await library();
  const bar = await progressBar('evaluations');
  const { policy, ...result } = await train({
    ...flags,
    game,
    out,
    notify,
    signal: interruptSignal(),
    onProgress: (entry) =>
      bar.update(
        entry.evaluations,
        entry.budget,
        `return ${entry.return?.toFixed(3)}, entropy ${entry.entropy.toFixed(2)}`,
      ),
  }).finally(bar.stop);
  print(json, result, () => [
    field(
      'Training',
      `${result.evaluations} evaluations in ${Math.round(result.seconds)} s, scored by ${policy.training.scoredBy}`,
    ),
    field('Policy', result.file),
    field('Report', result.report),
    'Use it with --designer policy --set policy=FILE',
  ]);
}

export function addTrainCommand(program: Command): void {
  const command = subcommand(program, 'train <game>', 'train a policy that designs for any target')
    .option('--budget <count>', 'how many designs are scored (default: 200000)', number)
    .option('--seed <number>', 'fixes the training (default: 1)', number)
    .addOption(workersFlag())
    .addOption(outFolderFlag())
    .option('--resume', 'go on with the training in --out');
  withModelFlags(withPlayFlags(command))
    .addHelpText('after', example('train racetrack --budget 50000 --set archives=50'))
    .action(run);
}
