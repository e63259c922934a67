import { CommanderError } from 'commander';

const BAD_INPUT = 2;

/** Prints an error without its stack, and gives the exit status for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const failure = error instanceof Error ? error : new Error(String(error));
  console.error(`edrl: ${process.env.EDRL_DEBUG ? failure.stack : failure.message}`);
  return failure.name === 'InputError' ? BAD_INPUT : 1;
}
