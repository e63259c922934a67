export interface ProgressBar {
  update(done: number, total: number, detail: string): void;
  stop(): void;
}

const LOG_EVERY_MS = 10_000;

/** A bar on standard error. Where that is no terminal, a long job logs a line now and then. */
export async function progressBar(unit: string): Promise<ProgressBar> {
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const bar = new SingleBar(
    {
      format: `{bar} {value}/{total} ${unit} | {eta_formatted} left | {detail}`,
      barsize: 24,
      clearOnComplete: true,
      noTTYOutput: true,
      notTTYSchedule: LOG_EVERY_MS,
      etaBuffer: 2000,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  const showFrom = performance.now() + (process.stderr.isTTY ? 0 : LOG_EVERY_MS);
  let shown = false;
  return {
    update(done, total, detail) {
      if (shown) bar.update(done, { detail });
      else if (performance.now() >= showFrom) {
        bar.start(total, done, { detail });
        shown = true;
      }
    },
    stop: () => bar.stop(),
  };
}
