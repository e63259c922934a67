import { once } from 'node:events';
import type { Command } from 'commander';
import { example, subcommand, withModelFlags, withTargetFlags } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { type Flags, library } from '../library.ts';
import { notify, print } from '../output.ts';
import { hostFlag, portFlag, tokenFlag } from '../server-flags.ts';

async function run(game: string, { json, ...flags }: Flags<'serveEnv', 'game'>): Promise<void> {
  const { serveEnv } = await library();
  const { url, close } = await serveEnv({ ...flags, game, notify });
  const interrupted = once(interruptSignal(), 'abort');
  print(json, { url }, () => [url]);
  await interrupted;
  await close();
}

export function addServeCommand(program: Command): void {
  const command = subcommand(
    program,
    'serve <game>',
    "offer a game's environment over WebSocket, until Ctrl-C",
  )
    .addOption(portFlag())
    .addOption(hostFlag())
    .addOption(tokenFlag());
  withModelFlags(withTargetFlags(command))
    .addHelpText('after', example('serve racetrack --target fluctuating --port 8765'))
    .action(run);
}
