const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** Under npm one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 100;

/** Aborts at the first Ctrl-C or SIGTERM, so that work can be saved. A second one ends the process at once. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  const restoreDefaults = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  function stop(signal: NodeJS.Signals): void {
    controller.abort(new Error(`Stopped by ${signal === 'SIGINT' ? 'Ctrl-C' : signal}.`));
    setTimeout(restoreDefaults, ECHO_MS).unref();
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  return controller.signal;
}
