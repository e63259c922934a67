import { appendFileSync } from 'node:fs';
import { stamp } from '../io/json.ts';
import type { Trial } from './search.ts';

const FLUSH_AT_LINES = 1000;

/** The search history as JSON Lines: a line with the format's version, then one for each evaluation. */
export class History {
  readonly #file: string;
  #lines = [JSON.stringify(stamp('history', 1, {}))];

  constructor(file: string) {
    this.#file = file;
  }

  add(trials: readonly Trial[]): void {
    for (const trial of trials) this.#lines.push(JSON.stringify(trial));
    if (this.#lines.length >= FLUSH_AT_LINES) this.flush();
  }

  flush(): void {
    if (this.#lines.length > 0) appendFileSync(this.#file, `${this.#lines.join('\n')}\n`);
    this.#lines = [];
  }
}
