import { InputError } from '../core/errors.ts';
import type { Sound } from './sound.ts';
import { FULL_SCALE_16 } from './wav-samples.ts';
import { streamWav, type WavStream } from './wav-stream.ts';

/** 240 MB in memory: 22 minutes at 44.1 kHz. */
const MOST_SAMPLES = 60_000_000;
const HEADER_BYTES = 44;

/** The mono mix of a WAV file, at the file's own rate. */
export function readWav(file: string, notify?: (notice: string) => void): Promise<Sound> {
  async function collect({ rate, length, each }: WavStream): Promise<Sound> {
    if (length > MOST_SAMPLES) {
      const minutes = (samples: number): string => (samples / rate / 60).toFixed(1);
      throw new InputError(
        `${file} lasts ${minutes(length)} minutes, and the limit at ${rate} Hz is ${minutes(MOST_SAMPLES)}. Cut it shorter.`,
      );
    }
    const samples = new Float32Array(length);
    let filled = 0;
    await each((block) => {
      for (let at = 0; at < block.length; at++) samples[filled++] = clip(block[at]);
    });
    return { rate, samples };
  }
  return streamWav(file, collect, notify);
}

const clip = (sample: number): number => Math.max(-1, Math.min(1, sample));

/** A mono PCM WAV file. Samples past full scale are clipped. */
export function encodeWav({ rate, samples }: Sound, bits: 8 | 16 = 16): Uint8Array {
  const width = bits / 8;
  const dataBytes = samples.length * width;
  const bytes = Buffer.alloc(HEADER_BYTES + dataBytes + (dataBytes % 2));
  bytes.write('RIFF');
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.write('WAVEfmt ', 8);
  bytes.writeUInt32LE(16, 16);
  bytes.writeUInt16LE(1, 20); // PCM
  bytes.writeUInt16LE(1, 22); // one channel
  bytes.writeUInt32LE(rate, 24);
  bytes.writeUInt32LE(rate * width, 28);
  bytes.writeUInt16LE(width, 32);
  bytes.writeUInt16LE(bits, 34);
  bytes.write('data', 36);
  bytes.writeUInt32LE(dataBytes, 40);
  const data = new DataView(bytes.buffer, bytes.byteOffset + HEADER_BYTES);
  for (let at = 0; at < samples.length; at++) {
    const sample = clip(samples[at] || 0);
    if (bits === 8) data.setUint8(at, 128 + Math.round(127 * sample));
    else data.setInt16(2 * at, Math.round(FULL_SCALE_16 * sample), true);
  }
  return bytes;
}
