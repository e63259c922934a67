import { persist } from '../server.ts';

const BATCH_MS = 200;
const BATCHES_AT_ONCE = 20;

type Send<Item> = (batch: { from: number; items: Item[]; age: number }) => Promise<unknown>;

interface Batch<Item> {
  readonly from: number;
  readonly items: Item[];
  readonly opened: number;
  last: number;
}

/** Sends one item a step, in numbered batches, and keeps each until the server has stored it. */
export class Outbox<Item> {
  readonly #send: Send<Item>;
  readonly #waiting: Batch<Item>[] = [];
  #open: Batch<Item> | undefined;
  #count: number;
  #sent: Promise<void> = Promise.resolve();

  constructor(stored: number, send: Send<Item>) {
    this.#count = stored;
    this.#send = send;
  }

  /** Whether the open batch is due to be flushed. */
  get due(): boolean {
    return this.#open !== undefined && performance.now() - this.#open.opened >= BATCH_MS;
  }

  add(item: Item): void {
    const now = performance.now();
    this.#open ??= { from: this.#count, items: [], opened: now, last: now };
    this.#open.items.push(item);
    this.#open.last = now;
    this.#count++;
  }

  /** Resolves when all that was added is stored. After a refusal, it always rejects. */
  flush(): Promise<void> {
    if (this.#open) this.#waiting.push(this.#open);
    this.#open = undefined;
    this.#sent = this.#sent.then(() => this.#drain());
    return this.#sent;
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const some = this.#waiting.splice(0, BATCHES_AT_ONCE);
      await persist(() =>
        Promise.all(
          some.map(({ from, items, last }) => this.#send({ from, items, age: performance.now() - last })),
        ),
      );
    }
  }
}
