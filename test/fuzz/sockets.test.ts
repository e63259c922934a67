import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serveEnv } from '../../src/api/serve.ts';
import { readHello, readOutcomes } from '../../src/remote/engine-protocol.ts';
import { parseMessage } from '../../src/remote/message.ts';
import { mutateJsonText } from './mutate.ts';
import { fuzz } from './property.ts';

const texts = (...messages) => messages.map((message) => JSON.stringify(message));
/** The server passes on any error's words, so the runtime's own wording is what shows a fault. */
const RUNTIME_WORDING =
  /Cannot (read|convert|destructure)|is not (a function|iterable)|call stack|Invalid array/;

test.each(['racetrack', 'manor'])('a trainer of the %s gets a clear reply to each message', async (game) => {
  const server = await serveEnv({ game, host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  const socket = new WebSocket(server.url);
  await once(socket, 'open');
  const ask = async (text) => {
    socket.send(text);
    return JSON.parse(String((await once(socket, 'message'))[0]));
  };
  const valid = texts(
    { type: 'spaces', id: 'a' },
    { type: 'reset', seed: 1 },
    { type: 'snapshot' },
    { type: 'step', action: 0, id: 2 },
    { type: 'restore', handle: 1 },
  );
  await fuzz(valid, mutateJsonText, async (text) => {
    const reply = await ask(text);
    if (reply.type === 'error') expect(reply.message).not.toMatch(RUNTIME_WORDING);
    else expect(reply.type).toBe(JSON.parse(text).type);
    expect(reply.observation ?? []).not.toContain(null);
  });
  expect(await ask(valid[1])).toMatchObject({ type: 'reset' });
});

test("an engine's messages", async () => {
  const hello = { type: 'hello', version: 1, gives: 'windows', features: ['a', 'b'], batch: 2 };
  await fuzz(texts(hello), mutateJsonText, (text) => readHello(parseMessage(text)));
  const played = { feasible: true, windows: [[1, 2]], penalty: 0, events: [{ time: 1, event: 'hit' }] };
  await fuzz(texts({ outcomes: [played, { feasible: false, reason: 'stuck' }] }), mutateJsonText, (text) =>
    readOutcomes(parseMessage(text), 2, readHello(hello).offer),
  );
});
