import { hostname } from 'node:os';
import type { Redis } from 'ioredis';
import { quote } from '../../core/errors.ts';
import { PREFIX, VERSION } from './protocol.ts';

const PRESENT_FOR_SECONDS = 5;

// It goes by Redis's clock, since the machines' clocks may differ.
const SIGN_AND_LIST = `
local now = tonumber(redis.call('TIME')[1])
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
redis.call('ZADD', KEYS[1], now + ARGV[2], ARGV[1])
redis.call('EXPIRE', KEYS[1], ARGV[2])
return redis.call('ZRANGEBYSCORE', KEYS[2], now, '+inf')`;

let signatures = 0;

/**
 * Lets workers and comparisons see each other. Every version must keep these keys and the form
 * `version|name`, for this is how one that does not match gets named.
 */
export class Presence {
  readonly name = `${hostname()}/${process.pid}${signatures++ > 0 ? `/${signatures}` : ''}`;
  readonly #signature = `${VERSION}|${this.name}`;
  readonly #redis: Redis;
  readonly #keys: readonly [own: string, others: string];
  readonly #onStranger: (name: string, version: string) => void;
  #strangers: readonly string[] = [];

  /** `onStranger` hears once of each on the other side that runs another version. */
  constructor(
    redis: Redis,
    side: 'workers' | 'comparisons',
    onStranger: (name: string, version: string) => void,
  ) {
    this.#redis = redis;
    this.#keys = [`${PREFIX}:${side}`, `${PREFIX}:${side === 'workers' ? 'comparisons' : 'workers'}`];
    this.#onStranger = onStranger;
  }

  /** Call it every second. It gives how many on the other side run this version. */
  async sign(): Promise<number> {
    const all = (await this.#redis.eval(
      SIGN_AND_LIST,
      2,
      ...this.#keys,
      this.#signature,
      PRESENT_FOR_SECONDS,
    )) as string[];
    const strangers = all.filter((signature) => !signature.startsWith(`${VERSION}|`));
    for (const stranger of strangers.filter((signature) => !this.#strangers.includes(signature))) {
      const [version, name] = stranger.split('|');
      this.#onStranger(quote(name), quote(version));
    }
    this.#strangers = strangers;
    return all.length - strangers.length;
  }

  async leave(): Promise<void> {
    await this.#redis.zrem(this.#keys[0], this.#signature);
  }
}
