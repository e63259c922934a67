import { open, stat } from 'node:fs/promises';
import { InputError } from '../core/errors.ts';
import { onPath } from '../io/file-error.ts';
import { bytesAt, readLayout, viewOf, type WavLayout } from './wav-header.ts';

const BLOCK_BYTES = 2 ** 18;
/** Float files may pass full scale, but 24 dB past it the samples are on another scale. */
const LOUDEST = 16;

export interface WavStream {
  readonly rate: number;
  /** In samples. */
  readonly length: number;
  /** Hands over the mono mix, a block at a time. */
  each(take: (block: Float32Array) => void): Promise<void>;
}

function mixDown(file: string, bytes: Buffer, { channels, sampleBytes, read }: WavLayout): Float32Array {
  const view = viewOf(bytes);
  const block = new Float32Array(Math.floor(bytes.length / channels / sampleBytes));
  for (let index = 0, at = 0; index < block.length; index++) {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++, at += sampleBytes) sum += read(view, at);
    const mean = sum / channels;
    if (!(Math.abs(mean) <= LOUDEST))
      throw new InputError(`${file} has a sample of ${mean}. Export it again with samples from -1 to 1.`);
    block[index] = mean;
  }
  return block;
}

/** Opens a WAV file for `work`, which can go through it in little memory. */
export function streamWav<T>(
  file: string,
  work: (stream: WavStream) => Promise<T>,
  notify?: (notice: string) => void,
): Promise<T> {
  return onPath('read', file, async () => {
    const entry = await stat(file);
    if (!entry.isFile())
      throw new InputError(
        `${file} is ${entry.isDirectory() ? 'a folder' : 'a pipe or a device'}. Name a WAV file.`,
      );
    const handle = await open(file);
    try {
      const layout = await readLayout(file, handle, entry.size);
      const { rate, length, promised = length } = layout;
      const seconds = (samples: number): string => `${(samples / rate).toFixed(2)} s`;
      if (promised > length)
        notify?.(`${file} is cut short: using the ${seconds(length)} that it holds of ${seconds(promised)}.`);
      const frameBytes = layout.channels * layout.sampleBytes;
      const step = Math.floor(BLOCK_BYTES / frameBytes);
      const each: WavStream['each'] = async (take) => {
        for (let done = 0; done < length; done += step) {
          const count = Math.min(step, length - done) * frameBytes;
          take(mixDown(file, await bytesAt(handle, layout.start + done * frameBytes, count), layout));
        }
      };
      return await work({ rate, length, each });
    } finally {
      await handle.close();
    }
  });
}
