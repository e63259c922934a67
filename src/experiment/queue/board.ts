import type { ChainableCommander, Redis } from 'ioredis';
import { PREFIX, type Report } from './protocol.ts';

/** A comparison that is silent this long is taken for dead, and Redis forgets it. */
const LEASE_MS = 10_000;
const REPORTS_AT_ONCE = 200;

const POST_IF_WANTED = `
if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then return 0 end
redis.call('RPUSH', KEYS[2], ARGV[1] .. ' ' .. ARGV[2])
redis.call('PEXPIRE', KEYS[2], ARGV[3])
return 1`;

export async function repliesTo(commands: ChainableCommander): Promise<unknown[]> {
  const replies = await commands.exec().catch((error) => {
    // A discarded transaction says only that it was discarded.
    throw error.previousErrors?.[0] ?? error;
  });
  return (replies ?? []).map(([error, reply]) => {
    if (error) throw error;
    return reply;
  });
}

/**
 * One comparison's place in Redis: its unfinished jobs by run number, its corpus by hash, and an inbox for
 * the workers' reports. All of it expires unless the comparison renews it.
 */
export class Board {
  readonly #redis: Redis;
  readonly #entries: string;
  readonly #inbox: string;

  constructor(redis: Redis, comparison: string) {
    this.#redis = redis;
    this.#entries = `${PREFIX}:comparison:${comparison}`;
    this.#inbox = `${this.#entries}:inbox`;
  }

  async put(name: string, text: string): Promise<void> {
    await repliesTo(this.#redis.multi().hset(this.#entries, name, text).pexpire(this.#entries, LEASE_MS));
  }

  get(name: string): Promise<string | null> {
    return this.#redis.hget(this.#entries, name);
  }

  async remove(names: readonly string[]): Promise<void> {
    if (names.length > 0) await this.#redis.hdel(this.#entries, ...names);
  }

  /** Renews the lease, and gives the names of the entries that Redis still has. */
  async renew(): Promise<Set<string>> {
    const [, names] = await repliesTo(
      this.#redis.multi().pexpire(this.#entries, LEASE_MS).hkeys(this.#entries),
    );
    return new Set(names as string[]);
  }

  /** False if the run is no longer wanted: it was finished elsewhere, or its comparison is gone. */
  async post(run: string, report: Report): Promise<boolean> {
    const [keys, text] = [[this.#entries, this.#inbox], JSON.stringify(report)];
    return (await this.#redis.eval(POST_IF_WANTED, keys.length, ...keys, run, text, LEASE_MS)) === 1;
  }

  /** Empties the inbox, oldest report first. */
  async *reports(): AsyncGenerator<{ run: string; text: string }> {
    for (let more = true; more; ) {
      const lines = (await this.#redis.lpop(this.#inbox, REPORTS_AT_ONCE)) ?? [];
      for (const line of lines) {
        const gap = line.indexOf(' ');
        yield { run: line.slice(0, gap), text: line.slice(gap + 1) };
      }
      more = lines.length === REPORTS_AT_ONCE;
    }
  }

  async clear(): Promise<void> {
    await this.#redis.del(this.#entries, this.#inbox);
  }
}
