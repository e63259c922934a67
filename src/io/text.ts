import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';
import { narrowDecoder, wideEncoding } from './encoding.ts';
import { fileError } from './file-error.ts';
import { LIMITS, MEGABYTE, tooLarge } from './limits.ts';

const CHUNK_BYTES = 128 * 1024;
const LF = 10;
const CR = 13;

/** Not Node's own type, since the published types must compile without those. */
interface Hasher {
  update(bytes: Uint8Array): unknown;
}

export interface TextOptions {
  /** Hears of a guessed encoding. Without it, that becomes a warning of the process. */
  readonly notify?: Notify;
}

const warn = (notice: string): void => process.emitWarning(notice);

/** A file's text in blocks of whole lines: decoded, without byte-order marks, with `\n` for every line end. */
export async function* textBlocks(
  file: string,
  maxBytes: number,
  { notify = warn, hash }: TextOptions & { hash?: Hasher } = {},
): AsyncGenerator<string> {
  const decode = narrowDecoder(file, notify);
  const chunks = withoutWideEncoding(file, byteChunks(file, maxBytes, hash));
  for await (const block of wholeLines(file, chunks)) {
    yield (await decode(block)).replaceAll('\ufeff', '').replace(/\r{1,2}\n|\r/g, '\n');
  }
}

/** The first chunk is a full one even from a slow pipe, as the file's form is judged from it. */
async function* byteChunks(file: string, maxBytes: number, hash?: Hasher): AsyncGenerator<Buffer> {
  try {
    const stats = await stat(file);
    if (stats.size > maxBytes) throw tooLarge(file, maxBytes);
    // Standard input from a parent process is a socket, which cannot be opened by name.
    const isSocketInput = file === '/dev/stdin' && stats.isSocket();
    const stream = isSocketInput ? process.stdin : createReadStream(file, { highWaterMark: CHUNK_BYTES });
    const held: Buffer[] = [];
    let total = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      total += chunk.length;
      if (total > maxBytes) throw tooLarge(file, maxBytes);
      hash?.update(chunk);
      held.push(chunk);
      if (total >= CHUNK_BYTES) yield Buffer.concat(held.splice(0));
    }
    if (held.length > 0) yield Buffer.concat(held);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

async function* withoutWideEncoding(file: string, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: { write(chunk: Buffer): string } | undefined;
  let isFirst = true;
  for await (const chunk of chunks) {
    const encoding = isFirst ? wideEncoding(file, chunk) : undefined;
    if (encoding) decoder = (await import('iconv-lite')).default.getDecoder(encoding as 'utf16le');
    isFirst = false;
    yield decoder ? Buffer.from(decoder.write(chunk)) : chunk;
  }
}

async function* wholeLines(file: string, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  for await (const chunk of chunks) {
    // Cutting one chunk late keeps a small file in one block.
    const last = held.at(-1);
    const end = last ? lineEnd(last) : 0;
    if (last && end > 0) {
      yield Buffer.concat([...held.slice(0, -1), last.subarray(0, end)]);
      held = [last.subarray(end)];
      heldBytes = last.length - end;
    }
    held.push(chunk);
    heldBytes += chunk.length;
    if (heldBytes > LIMITS.jsonBytes) {
      throw new InputError(`${file} has a line of over ${LIMITS.jsonBytes / MEGABYTE} MB. Check the file.`);
    }
  }
  if (heldBytes > 0) yield Buffer.concat(held);
}

/** A carriage return at the very end may belong to a line feed in the next chunk. */
function lineEnd(chunk: Buffer): number {
  return chunk.lastIndexOf(LF) + 1 || chunk.subarray(0, -1).lastIndexOf(CR) + 1;
}

export async function joinBlocks(file: string, blocks: AsyncIterable<string>, max: number): Promise<string> {
  let text = '';
  for await (const block of blocks) {
    text += block;
    if (text.length > max) throw tooLarge(file, max);
  }
  return text;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
