import type { Command } from 'commander';
import { example, number, subcommand, withLoadFlag } from '../flags.ts';
import { field, notify, print } from '../output.ts';

interface Flags {
  readonly queue?: string | true;
  readonly json?: boolean;
}

async function run({ queue, json, ...flags }: Flags): Promise<void> {
  const { startWorker } = await import('../../index.ts');
  const worker = await startWorker({ queue: queue === true ? undefined : queue, ...flags, notify });
  // Once only, so that a second Ctrl-C ends the process at once.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, worker.stop);
  const summary = await worker.stopped;
  print(json, summary, () => [
    field('Finished', summary.runs),
    field('Failed', summary.failures),
    field('Handed back', summary.handedBack),
  ]);
}

export function addWorkerCommand(program: Command): void {
  withLoadFlag(subcommand(program, 'worker', 'do the runs of comparisons on a queue, until Ctrl-C'))
    .option('--queue [url]', 'redis://HOST:PORT (default: the variable EDRL_QUEUE)')
    .option('--workers <count>', 'runs at a time (default: one a core)', number)
    .addHelpText('after', example('worker --queue redis://127.0.0.1:6379'))
    .action(run);
}
