import type { Command } from 'commander';
import { example, subcommand, withLoadFlag, workersFlag } from '../flags.ts';
import { interruptSignal } from '../interrupt.ts';
import { type Flags, library } from '../library.ts';
import { field, notify, print } from '../output.ts';

async function run({
  queue,
  json,
  ...flags
}: Omit<Flags<'startWorker'>, 'queue'> & { queue?: string | true }): Promise<void> {
  const { startWorker } = await library();
  const worker = await startWorker({
    queue: queue === true ? undefined : queue,
    ...flags,
    notify,
    signal: interruptSignal(),
  });
  const summary = await worker.closed;
  print(json, summary, () => [
    field('Finished', summary.runs),
    field('Failed', summary.failures),
    field('Handed back', summary.handedBack),
  ]);
}

export function addWorkerCommand(program: Command): void {
  withLoadFlag(subcommand(program, 'worker', 'do the runs of comparisons on a queue, until Ctrl-C'))
    .option('--queue [url]', 'redis://HOST:PORT (default: the variable EDRL_QUEUE)')
    .addOption(workersFlag())
    .addHelpText('after', example('worker --queue redis://127.0.0.1:6379'))
    .action(run);
}
