import { once } from 'node:events';
import type { Command } from 'commander';
import type { StudioRequest } from '../../index.ts';
import { example, number, subcommand } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { notify, print } from '../output.ts';

async function run({ json, ...flags }: StudioRequest & { json?: boolean }): Promise<void> {
  const { url, close } = await (await import('../../index.ts')).startStudio(flags);
  const interrupted = once(interruptSignal(), 'abort');
  print(json, { url }, () => [url]);
  if (flags.token ?? process.env.EDRL_TOKEN) notify('Add ?token= and your token to that address.');
  await interrupted;
  await close();
}

export function addStudioCommand(program: Command): void {
  subcommand(program, 'studio', 'design, play and annotate in a browser, until Ctrl-C')
    .option('--port <number>', 'the port to listen on; 0 picks a free one', number, 0)
    .option('--workspace <folder>', 'the one folder that the studio reads and writes (default: this one)')
    .option('--sounds <folder>', 'sounds for manors and the survey (default: the built-in bank)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1); others need a token')
    .option('--token <token>', 'what the owner must present (default: the variable EDRL_TOKEN)')
    .addHelpText('after', example('studio --port 8080'))
    .action(run);
}
