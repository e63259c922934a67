import { randomUUID } from 'node:crypto';
import type { Outcome } from '../core/evaluator.ts';

const TRIES = 4;

/** One call of `evaluate`. */
interface Call {
  readonly contents: readonly unknown[];
  readonly seed: number;
  readonly outcomes: Outcome[];
  /** How often each design's batch has failed. */
  readonly failures: number[];
  /** The designs before this one have been handed out at least once. */
  next: number;
  readonly retries: number[];
  missing: number;
  resolve(outcomes: Outcome[]): void;
  reject(error: unknown): void;
}

/** Designs in the hands of one engine. It is either finished or failed, once. */
export interface Batch {
  /** Random, so that an answer meant for an earlier process fits no batch of this one. */
  readonly id: string;
  readonly seed: number;
  readonly contents: readonly unknown[];
  finish(outcomes: readonly Outcome[]): void;
  fail(cause: string): void;
}

/** The designs that await an outcome, oldest call first. */
export class Backlog {
  readonly #calls = new Set<Call>();

  get isEmpty(): boolean {
    return this.#calls.size === 0;
  }

  add(contents: readonly unknown[], seed: number): Promise<Outcome[]> {
    if (contents.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      const missing = contents.length;
      const blank = { outcomes: new Array(missing), failures: new Array(missing).fill(0), retries: [] };
      this.#calls.add({ contents, seed, next: 0, missing, resolve, reject, ...blank });
    });
  }

  /** At most `limit` designs, and no more than one engine's share of their call. */
  take(limit: number, engines: number): Batch | undefined {
    for (const call of this.#calls) {
      // A design of a failed batch goes alone, so that only the guilty one runs out of tries.
      const retry = call.retries.pop();
      if (retry !== undefined) return this.#batch(call, retry, 1);
      const { length } = call.contents;
      const size = Math.min(limit, Math.ceil(length / engines), length - call.next);
      if (size === 0) continue;
      call.next += size;
      return this.#batch(call, call.next - size, size);
    }
    return undefined;
  }

  rejectAll(error: unknown): void {
    for (const call of this.#calls) call.reject(error);
    this.#calls.clear();
  }

  #batch(call: Call, first: number, size: number): Batch {
    return {
      id: randomUUID(),
      seed: call.seed,
      contents: call.contents.slice(first, first + size),
      finish: (outcomes) => {
        for (const [offset, outcome] of outcomes.entries()) call.outcomes[first + offset] = outcome;
        call.missing -= size;
        if (call.missing === 0 && this.#calls.delete(call)) call.resolve(call.outcomes);
      },
      fail: (cause) => {
        for (let index = first + size - 1; index >= first; index--) {
          if (++call.failures[index] < TRIES) call.retries.push(index);
          else if (this.#calls.delete(call)) call.reject(givenUp(call, index, cause));
        }
      },
    };
  }
}

function givenUp({ contents, seed }: Call, index: number, cause: string): Error {
  const design = JSON.stringify(contents[index]) ?? 'null';
  return new Error(
    `Engines failed ${TRIES} times on one design. The last time: ${cause} Mend the engine, or have it answer "feasible": false. With seed ${seed}, the design is ${design.length > 2000 ? `${design.slice(0, 2000)}...` : design}`,
  );
}
