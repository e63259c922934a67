import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serveEnv } from '../../src/api/serve.ts';
import { InputError } from '../../src/core/errors.ts';
import { readData, readJob, readReport } from '../../src/experiment/queue/protocol.ts';
import { sha256 } from '../../src/io/sha256.ts';
import { readHello, readOutcomes } from '../../src/remote/engine-protocol.ts';
import { parseMessage } from '../../src/remote/message.ts';
import { mutateJsonText } from './mutate.ts';
import { fuzz, RUNTIME_WORDING } from './property.ts';

const texts = (...messages) => messages.map((message) => JSON.stringify(message));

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

test("the queue's jobs, data and reports", async () => {
  const checkpoint = { progress: { evaluations: 1, infeasible: 0, seconds: 1, improvements: [] } };
  const target = { name: 'a', kind: 'levels', values: [0, 1] };
  const counts = { plays: 1, playSeed: 0, supportPenalty: 0, budget: 9, seed: 1 };
  const job = { game: 'manor', designer: 'ga', set: { a: '1, b' }, cluster: 'all', judges: [], ...counts };
  const sessions = [{ player: 'a', windows: [[1], [2]], labels: [0, 1] }];
  const corpus = { name: 'a', hash: 'h', features: ['x'], sessions, modelLabelled: true };
  const record = { reward: 0, accuracy: null, evaluations: 9, trace: [1], target: [1], improvements: [] };
  for (const [read, ...valid] of [
    [readJob, { ...job, target, checkpoint }],
    [(text) => readData(text, sha256(text)), corpus],
    [readReport, { type: 'done', record }, { type: 'checkpoint', checkpoint }],
  ])
    await fuzz(texts(...valid), mutateJsonText, (text) => {
      try {
        read(text);
      } catch (error) {
        throw /^The .* was refused/.test(error.message) ? new InputError(error.message) : error;
      }
    });
});
