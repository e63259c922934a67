import { on, once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { listenForEngines } from '../../src/api/engines.ts';
import { serveEnv } from '../../src/api/serve.ts';

export const HELLO = { type: 'hello', version: 1, gives: 'levels', batch: 64 };

/** A client that lasts until the current test ends. */
export async function connect(url, options = {}) {
  const socket = new WebSocket(url, options);
  onTestFinished(() => socket.terminate());
  const inbox = on(socket, 'message');
  const closed = new Promise((resolve) => socket.once('close', resolve));
  socket.on('error', () => {});
  await once(socket, 'open');
  const send = (message) => socket.send(typeof message === 'string' ? message : JSON.stringify(message));
  const next = async () => JSON.parse((await inbox.next()).value[0]);
  const ask = (message) => {
    send(message);
    return next();
  };
  return { socket, closed, send, next, ask };
}

/** A listener before its first engine. */
export async function listening(options = {}) {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const notices = [];
  let ready = null;
  const url = await new Promise((onListening, reject) => {
    const notify = (notice) => notices.push(notice);
    ready = listenForEngines({ port: 0, signal: controller.signal, notify, onListening, ...options });
    ready.catch(reject);
  });
  return { url, ready, notices, controller };
}

export async function join(url, hello = {}, options = {}) {
  const engine = await connect(url, options);
  await engine.ask({ ...HELLO, ...hello });
  return engine;
}

export async function served(request = {}) {
  const server = await serveEnv({ game: 'racetrack', port: 0, ...request });
  onTestFinished(server.close);
  return server;
}
