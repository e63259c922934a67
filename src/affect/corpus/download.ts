import { messageOf } from '../../core/errors.ts';

export interface DownloadLimits {
  readonly bytes: number;
  /** The longest wait for the next part. */
  readonly silentSeconds: number;
  readonly totalSeconds: number;
}

/** Fetches a whole file into memory. An error's message is a clause that says what went wrong. */
export async function download(url: URL, limits: DownloadLimits): Promise<Uint8Array> {
  const controller = new AbortController();
  const stopAfter = (seconds: number, reason: string): NodeJS.Timeout =>
    setTimeout(() => controller.abort(new Error(reason)), seconds * 1000);
  const silence = stopAfter(limits.silentSeconds, `the server sent nothing for ${limits.silentSeconds} s`);
  const deadline = stopAfter(limits.totalSeconds, `the download took more than ${limits.totalSeconds} s`);
  const explain =
    (what: string) =>
    (error: Error): never => {
      if (controller.signal.aborted) throw controller.signal.reason;
      const cause = error.cause as NodeJS.ErrnoException | undefined;
      throw new Error(`${what} (${cause?.message || cause?.code || messageOf(error)})`);
    };
  try {
    const response = await fetch(url, { signal: controller.signal }).catch(
      explain('the server cannot be reached'),
    );
    if (!response.ok || !response.body) throw new Error(`the server answered with status ${response.status}`);
    const reader = response.body.getReader();
    const parts: Uint8Array[] = [];
    for (let size = 0; size <= limits.bytes; ) {
      silence.refresh();
      const { done, value } = await reader.read().catch(explain('the download was cut off'));
      if (done) return Buffer.concat(parts);
      parts.push(value);
      size += value.length;
    }
    throw new Error(`the file is larger than ${limits.bytes} bytes`);
  } finally {
    clearTimeout(silence);
    clearTimeout(deadline);
    controller.abort();
  }
}
