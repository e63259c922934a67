import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Redis } from 'ioredis';
import { onTestFinished, vi } from 'vitest';
import { needs } from './needs.ts';
import { scratchFolder } from './scratch.ts';

export const needsRedis = () => needs('redis-server', spawnSync('redis-server', ['--version']).status === 0);

/** Waits until `check` gives something truthy. */
export const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 20 });

/** A loopback server that accepts connections and says nothing, until the current test ends. */
export async function silentServer() {
  const server = createServer((socket) => socket.resume().on('error', () => {})).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, close: () => new Promise((resolve) => server.close(resolve)) };
}

/** A redis-server of the current test's own, on a free loopback port. It keeps data only after `SAVE`. */
export async function startRedis({ password = '' } = {}) {
  const { port, close } = await silentServer();
  await close();
  const settings = { port, bind: '127.0.0.1', dir: scratchFolder(), save: '', requirepass: password };
  let server = null;
  const redis = {
    address: `127.0.0.1:${port}`,
    url: `redis://${password && `:${encodeURIComponent(password)}@`}127.0.0.1:${port}`,
    async start() {
      server = spawn(
        'redis-server',
        Object.entries(settings).flatMap(([key, value]) => [`--${key}`, `${value}`]),
      );
      let log = '';
      await new Promise((resolve, reject) => {
        server.once('exit', () => reject(new Error(`redis-server ended: ${log}`)));
        server.stdout.on('data', (text) => {
          log += text;
          if (/ready to accept/i.test(log)) resolve();
        });
      });
    },
    async kill() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
    },
    async call(command, ...args) {
      const client = new Redis(redis.url);
      return client.call(command, ...args).finally(() => client.disconnect());
    },
    /** The keys that hold a comparison's data or one of its jobs. */
    leftovers: () => redis.call('keys', '*-????-????-????-*'),
  };
  await redis.start();
  onTestFinished(redis.kill);
  return redis;
}
