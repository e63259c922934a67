import { Command } from 'commander';
import { example, subcommand, withModelFlags, withTargetFlags } from '../flags.ts';
import { type Flags, library } from '../library.ts';
import { notify, print } from '../output.ts';

/** The check fits no model and scores nothing. */
const SCORING_FLAGS = ['model', 'k', 'threshold', 'plays', 'play-seed', 'support-penalty'];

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
  const command = subcommand(program, 'check <game>', 'explain how a game of your own breaks the contract');
  for (const option of withModelFlags(withTargetFlags(new Command())).options)
    if (!SCORING_FLAGS.includes(option.name())) command.addOption(option);
  command.addHelpText('after', example('check ./my-game.ts --corpus plays.csv')).action(run);
}
