import type { Command } from 'commander';
import type { Evaluator } from '../index.ts';
import { number } from './flags.ts';
import { library } from './library.ts';
import { notify } from './output.ts';
import { hostFlag, tokenFlag } from './server-flags.ts';

export interface EngineFlags {
  readonly enginePort?: number;
  readonly engineTimeout?: number;
  readonly host?: string;
  readonly token?: string;
}

export function withEngineFlags(command: Command): Command {
  return command
    .option('--engine-port <number>', 'have game engines that connect to this port play the designs', number)
    .option('--engine-timeout <seconds>', 'how long an engine may take over a batch (default: 60)', number)
    .addOption(hostFlag())
    .addOption(tokenFlag());
}

/** Runs `work` with the other flags and, if a port is named, with the engines that connect to it as the evaluator. */
export async function usingEngines<Flags extends { evaluator?: unknown; signal?: AbortSignal }, Result>(
  { enginePort: port, engineTimeout: timeout, host, token, ...others }: Flags & EngineFlags,
  work: (flags: Flags & { evaluator?: string | Evaluator }) => Promise<Result>,
): Promise<Result> {
  const flags = others as Flags & { evaluator?: string };
  const { InputError, listenForEngines } = await library();
  if (port === undefined) {
    if ((timeout ?? host ?? token) === undefined) return work(flags);
    throw new InputError(
      '--host, --token and --engine-timeout are for engines. Add --engine-port, or remove them.',
    );
  }
  if (flags.evaluator !== undefined)
    throw new InputError('With --engine-port the engines are the evaluator. Remove --evaluator.');
  const engines = await listenForEngines({ port, timeout, host, token, notify, signal: flags.signal });
  return work({ ...flags, evaluator: engines }).finally(() => engines.close());
}
