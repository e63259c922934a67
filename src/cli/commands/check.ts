import type { Command } from 'commander';
import { example, subcommand, withModelFlags, withTargetFlags } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { notify, print } from '../output.ts';

async function run(game: string, { json, ...flags }: Flags<'checkGame', 'game'>): Promise<void> {
  const result = await (await library()).checkGame({ ...flags, game, notify });
  print(json, result, () =>
    result.ok
      ? [`${result.game} keeps the contract.`]
      : [
          `${result.game} breaks the contract:`,
          ...result.breaches.map(({ rule, message }) => `- ${rule}: ${message}`),
        ],
  );
  if (!result.ok) process.exitCode = 2;
}

export function addCheckCommand(program: Command): void {
  withModelFlags(
    withTargetFlags(
      subcommand(program, 'check <game>', 'explain how a game of your own breaks the contract'),
    ),
  )
    .addHelpText('after', example('check ./my-game.ts --corpus plays.csv'))
    .action(run);
}
