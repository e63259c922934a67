import type { FileHandle } from 'node:fs/promises';
import { InputError } from '../core/errors.ts';
import { type SampleReader, sampleReader } from './wav-samples.ts';
import { CONVERT, notWav } from './wav-sniff.ts';

const [LOWEST_RATE, HIGHEST_RATE] = [1000, 768_000];
const MOST_CHANNELS = 256;
const MOST_CHUNKS = 1000;
const EXTENSIBLE = 0xfffe;
/** Sizes that programs put in the header when they write to a pipe and cannot know the length. */
const UNKNOWN_SIZES = [0xffffffff, 0x7fffffff, 0x80000000, 0x7ffff000];
const COMPRESSED: Record<number, string> = { 2: 'ADPCM', 17: 'IMA ADPCM', 49: 'GSM', 80: 'MPEG', 85: 'MP3' };

interface WavFormat {
  readonly rate: number;
  readonly channels: number;
  readonly sampleBytes: number;
  readonly read: SampleReader;
}

export interface WavLayout extends WavFormat {
  /** The offset of the first sample. */
  readonly start: number;
  /** Samples of each channel that the file holds. */
  readonly length: number;
  /** The length according to the header, if it gives one. */
  readonly promised?: number;
}

export async function bytesAt(handle: FileHandle, position: number, count: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(count), 0, count, position);
  return buffer.subarray(0, bytesRead);
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

const damaged = (file: string, fault: string): InputError =>
  new InputError(`${file} is cut short or damaged: ${fault}. Copy or export the sound again.`);

/** 24 bits belong in the upper three of four bytes. ALSA's S24_LE has them in the lower, and would read as faint noise. */
function checkingPad(file: string, read: SampleReader, little: boolean): SampleReader {
  return (view, at) => {
    if (view.getUint8(little ? at : at + 3) === 0) return read(view, at);
    throw new InputError(
      `${file} has its 24-bit samples in the wrong three of four bytes, as from "arecord -f S24_LE". Record with S24_3LE or S16_LE.`,
    );
  };
}

function parseFormat(file: string, chunk: DataView, little: boolean): WavFormat {
  const word = (at: number): number => {
    if (at + 2 > chunk.byteLength) throw damaged(file, 'its header is incomplete');
    return chunk.getUint16(at, little);
  };
  const [channels, blockBytes, bits] = [word(2), word(12), word(14)];
  const coding = word(0) === EXTENSIBLE ? word(24) : word(0);
  const rate = chunk.getUint32(4, little);
  if (channels < 1 || channels > MOST_CHANNELS)
    throw new InputError(`${file} has ${channels} channels, and 1 to ${MOST_CHANNELS} are read. ${CONVERT}`);
  if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
    throw new InputError(
      `${file} has a rate of ${rate} Hz, and ${LOWEST_RATE} to ${HIGHEST_RATE} Hz are read. Export it at 44100 Hz.`,
    );
  }
  const isPadded = bits === 24 && blockBytes === 4 * channels;
  const sampleBytes = isPadded ? 4 : Math.ceil(bits / 8);
  const read = sampleReader(coding, sampleBytes, little);
  if (read) return { rate, channels, sampleBytes, read: isPadded ? checkingPad(file, read, little) : read };
  const name = COMPRESSED[coding] ?? `${bits}-bit coding number ${coding}`;
  throw new InputError(`${file} is a WAV file that holds ${name}, which is not read. ${CONVERT}`);
}

/** Finds the format and the samples among a file's chunks, without reading the samples. */
export async function readLayout(file: string, handle: FileHandle, size: number): Promise<WavLayout> {
  const opening = (await bytesAt(handle, 0, 32)).toString('latin1');
  if (!/^(RIFF|RIFX|RF64|BW64)(.{4}WAVE|.{0,7}$)/s.test(opening)) throw notWav(file, opening);
  const little = !opening.startsWith('RIFX');
  let format: WavFormat | undefined;
  let data: { start: number; bytes?: number } | undefined;
  let longSize: number | undefined;
  for (let at = 12, chunks = 0; at + 8 <= size && !(format && data); chunks++) {
    if (chunks === MOST_CHUNKS) throw damaged(file, `its first ${MOST_CHUNKS} chunks hold no audio`);
    const chunk = await bytesAt(handle, at, 48);
    const id = chunk.toString('latin1', 0, 4);
    const bytes = viewOf(chunk).getUint32(4, little);
    if (id === 'fmt ') format = parseFormat(file, viewOf(chunk.subarray(8, 8 + bytes)), little);
    if (id === 'ds64' && chunk.length >= 24) longSize = Number(chunk.readBigUInt64LE(16));
    if (id === 'data') {
      // A recorder that stops abruptly leaves a size of 0 before its samples.
      const unfinished = bytes === 0 && !/^[\w ]{4}/.test(chunk.toString('latin1', 8));
      data = {
        start: at + 8,
        bytes: unfinished || UNKNOWN_SIZES.includes(bytes) ? longSize || undefined : bytes,
      };
    }
    at += 8 + bytes;
    // Odd chunks are padded with a zero, which some programs forget.
    if (bytes % 2 === 1 && !(await bytesAt(handle, at, 1))[0]) at++;
  }
  if (!format || !data) throw damaged(file, format ? 'it ends before its audio' : 'its header is incomplete');
  const frameBytes = format.channels * format.sampleBytes;
  const promised = data.bytes === undefined ? undefined : Math.floor(data.bytes / frameBytes);
  const length = Math.min(Math.floor((size - data.start) / frameBytes), promised ?? Infinity);
  if (length === 0)
    throw new InputError(`${file} has a header but no audio. Copy or export the sound again.`);
  return { ...format, start: data.start, length, promised };
}
