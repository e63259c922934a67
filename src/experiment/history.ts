import { createHash, type Hash } from 'node:crypto';
import { appendFileSync, createReadStream, existsSync } from 'node:fs';
import { truncate, writeFile } from 'node:fs/promises';
import { fileError, onPath } from '../io/file-error.ts';
import { stamp } from '../io/json.ts';
import type { Trial } from './search.ts';

const FLUSH_AT_LINES = 1000;

/** How much of the history a checkpoint covers. */
export interface HistoryMark {
  readonly bytes: number;
  readonly sha256: string;
}

/** The search history as JSON Lines: a line with the format's version, then one for each evaluation. */
export class History {
  readonly #file: string;
  readonly #hash: Hash;
  #bytes: number;
  #lines: string[];

  private constructor(file: string, hash: Hash, bytes: number) {
    this.#file = file;
    this.#hash = hash;
    this.#bytes = bytes;
    this.#lines = bytes === 0 ? [JSON.stringify(stamp('history', 1, {}))] : [];
  }

  static async start(file: string): Promise<History> {
    await onPath('write', file, () => writeFile(file, ''));
    return new History(file, createHash('sha256'), 0);
  }

  /** Cuts the file back to a mark. Undefined if it no longer holds what was marked. */
  static async resume(file: string, { bytes, sha256 }: HistoryMark): Promise<History | undefined> {
    if (!existsSync(file)) return undefined;
    const hash = createHash('sha256');
    await onPath('read', file, async () => {
      for await (const chunk of createReadStream(file, { end: bytes - 1 })) hash.update(chunk);
    });
    if (hash.copy().digest('hex') !== sha256) return undefined;
    await onPath('write', file, () => truncate(file, bytes));
    return new History(file, hash, bytes);
  }

  add(trials: readonly Trial[]): void {
    for (const trial of trials) this.#lines.push(JSON.stringify(trial));
    if (this.#lines.length >= FLUSH_AT_LINES) this.#write(false);
  }

  /** Puts everything so far on the disk. */
  mark(): HistoryMark {
    this.#write(true);
    return { bytes: this.#bytes, sha256: this.#hash.copy().digest('hex') };
  }

  #write(flush: boolean): void {
    const bytes = Buffer.from(this.#lines.map((line) => `${line}\n`).join(''));
    try {
      appendFileSync(this.#file, bytes, { flush });
    } catch (error) {
      throw fileError(error, 'write', this.#file);
    }
    this.#hash.update(bytes);
    this.#bytes += bytes.length;
    this.#lines = [];
  }
}
