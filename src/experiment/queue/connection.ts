import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.ts';

const CONNECT_WITHIN_MS = 4000;
const RETRY_EVERY_MS = 250;

/** A Redis server. Only `address` and what `explain` returns may be shown or stored. */
export interface Server {
  readonly address: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
  /** An error's message, without the password. */
  explain(error: unknown): string;
}

function optionsIn(text: string): Server['options'] | undefined {
  try {
    const url = new URL(text);
    // A password with a bare / ? or # spills into the host and what follows it, so nothing may follow.
    if (!/^rediss?:$/.test(url.protocol) || !url.hostname) return undefined;
    if (!/^(\/\d*)?$/.test(url.pathname + url.search + url.hash)) return undefined;
    const host = url.hostname.replace(/^\[|\]$/g, '');
    // ioredis sends no server name of itself, and a shared host picks its certificate by it.
    const tls = isIP(host) ? {} : { servername: host };
    return {
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
      tls: url.protocol === 'rediss:' ? tls : undefined,
    };
  } catch {
    return undefined;
  }
}

/** With no URL, as from a bare `--queue`, it is taken from EDRL_QUEUE. */
export function serverAt(url: string | undefined): Server {
  const text = (url || process.env.EDRL_QUEUE)?.trim();
  if (!text) throw new InputError('Name the queue with --queue redis://HOST:PORT, or in EDRL_QUEUE.');
  const options = optionsIn(text);
  if (!options) {
    throw new InputError(
      "The queue's URL cannot be read (it is not shown, since it may hold a password). Write it as redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS, with any / ? # % in the password percent-encoded.",
    );
  }
  const { password } = options;
  return {
    address: new URL(text).host.replace(/(:\d+)?$/, `:${options.port}`),
    options,
    explain: (error) => (password ? messageOf(error).replaceAll(password, '***') : messageOf(error)),
  };
}

export function refusal(server: Server, error: unknown): Error {
  const { address } = server;
  if (/^(WRONGPASS|NOAUTH)/.test(messageOf(error))) {
    return new InputError(
      `Redis at ${address} refused the login: the password is wrong or missing. Give it as redis://:PASSWORD@${address}.`,
    );
  }
  // The error is not kept as a cause: it holds the failed command, which may be the login.
  const reason = server.explain(error) || (error as NodeJS.ErrnoException).code;
  return new InputError(
    `Cannot use Redis at ${address} (${reason}). Check the URL, and that redis-server is running there.`,
  );
}

const hungUp = new WeakSet<Redis>();

/** Also ends the retries of BullMQ's copies of this connection, which would keep the process alive. */
export function hangUp(redis: Redis): void {
  hungUp.add(redis);
  redis.disconnect();
}

/** The first connection must succeed. After it, the client reconnects for as long as it takes. */
export async function connect(
  server: Server,
  notify: (notice: string) => void,
  behaviour: Pick<RedisOptions, 'enableOfflineQueue' | 'maxRetriesPerRequest'>,
): Promise<Redis> {
  const redis: Redis = new Redis({
    ...server.options,
    ...behaviour,
    keepAlive: 5000,
    disconnectTimeout: 200,
    retryStrategy: () => (hungUp.has(redis) ? null : RETRY_EVERY_MS),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_WITHIN_MS, new Error('no answer'));
      redis.once('ready', resolve).on('error', reject);
    });
  } catch (error) {
    redis.disconnect();
    throw refusal(server, error);
  } finally {
    clearTimeout(timer);
  }
  let lost = false;
  let refused = false;
  redis.on('reconnecting', () => {
    if (!lost) notify(`Lost Redis at ${server.address}. Waiting for it to come back.`);
    lost = true;
  });
  redis.on('error', (error) => {
    if (refused || error.name !== 'ReplyError') return;
    refused = true;
    notify(refusal(server, error).message);
  });
  redis.on('ready', () => {
    notify(`Redis at ${server.address} is back.`);
    lost = refused = false;
  });
  return redis;
}

/** Waits for a farewell to Redis, but not for a Redis that is gone: what is left there expires. */
export async function briefly(farewell: Promise<unknown>, milliseconds = 2000): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, milliseconds);
  });
  await Promise.race([farewell.catch(() => {}), timeUp]);
  clearTimeout(timer);
}
