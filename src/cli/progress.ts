export interface ProgressBar {
  update(done: number, total: number, detail: string): void;
  stop(): void;
}

const LOG_EVERY_MS = 10_000;

function formatDuration(seconds: number): string {
  if (!Number.isFinite(seconds)) return 'some time';
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar on standard error. Where that is no terminal, a long job logs a line now and then. */
export async function progressBar(unit: string): Promise<ProgressBar> {
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const bar = new SingleBar(
    {
      format: `{bar} {value}/{total} ${unit} | {left} left | {detail}`,
      barsize: 24,
      clearOnComplete: true,
      noTTYOutput: true,
      notTTYSchedule: LOG_EVERY_MS,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  // The estimate starts from the first news, so that work done before a resume does not count as speed.
  let first: { time: number; done: number } | undefined;
  let shown = false;
  return {
    update(done, total, detail) {
      const time = performance.now();
      first ??= { time, done };
      if (!process.stderr.isTTY && time - first.time < LOG_EVERY_MS) return;
      const left = formatDuration((((time - first.time) / 1000) * (total - done)) / (done - first.done));
      if (shown) bar.update(done, { detail, left });
      else bar.start(total, done, { detail, left });
      shown = true;
    },
    stop: () => bar.stop(),
  };
}
