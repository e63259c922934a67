import { once } from 'node:events';
import type { Command } from 'commander';
import { example, subcommand } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { type Flags, library } from '../library.ts';
import { notify, print } from '../output.ts';
import { hostFlag, portFlag, tokenFlag } from '../server-flags.ts';

async function run({ json, ...flags }: Flags<'startStudio'>): Promise<void> {
  const { url, close } = await (await library()).startStudio(flags);
  const interrupted = once(interruptSignal(), 'abort');
  print(json, { url }, () => [url]);
  if (flags.token ?? process.env.EDRL_TOKEN) notify('Add ?token= and your token to that address.');
  await interrupted;
  await close();
}

export function addStudioCommand(program: Command): void {
  subcommand(program, 'studio', 'design, play and annotate in a browser, until Ctrl-C')
    .addOption(portFlag())
    .option('--workspace <folder>', 'the one folder that the studio reads and writes (default: this one)')
    .option('--sounds <folder>', 'sounds for manors and the survey (default: the built-in bank)')
    .addOption(hostFlag())
    .addOption(tokenFlag())
    .addHelpText('after', example('studio --port 8080'))
    .action(run);
}
