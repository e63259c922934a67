import { once } from 'node:events';
import type { Command } from 'commander';
import type { ServeRequest } from '../../index.ts';
import { example, number, subcommand, withModelFlags, withTargetFlags } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { notify, print } from '../output.ts';

type Flags = Omit<ServeRequest, 'game'> & { json?: boolean };

async function run(game: string, { json, ...flags }: Flags): Promise<void> {
  const { serveEnv } = await import('../../index.ts');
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
    .option('--port <number>', 'the port to listen on; 0 picks a free one', number, 0)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1); others need a token')
    .option('--token <token>', 'what trainers must present (default: the variable EDRL_TOKEN)');
  withModelFlags(withTargetFlags(command))
    .addHelpText('after', example('serve racetrack --target fluctuating --port 8765'))
    .action(run);
}
