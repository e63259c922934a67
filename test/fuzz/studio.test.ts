import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readProtocol } from '../../src/studio/server/study/protocol.ts';
import { Workspace } from '../../src/studio/server/workspace.ts';
import { scratchFolder } from '../support/scratch.ts';
import { connect, openStudio } from '../support/studio.ts';
import { openStudy, PROTOCOL, TRACK } from '../support/study-session.ts';
import { mutateJson, mutateJsonText, mutateText } from './mutate.ts';
import { fuzz, RUNTIME_WORDING, sample } from './property.ts';

/** Under the studio's limit on the messages of one connection. */
const MESSAGES_A_SOCKET = 1000;

function sampleWorkspace() {
  const workspace = scratchFolder();
  cpSync(sample('studio'), workspace, { recursive: true });
  for (const run of ['manor', 'comparison'])
    cpSync(sample(run), join(workspace, 'runs', run), { recursive: true });
  return workspace;
}

/** Gives a function that sends any text, and gives the reply. */
function sender(url, query) {
  let [socket, sent] = [undefined, 0];
  return async (text) => {
    if (sent++ % MESSAGES_A_SOCKET === 0) ({ socket } = await connect(url, query));
    socket.send(text);
    const reply = String((await once(socket, 'message'))[0]);
    expect(reply).not.toMatch(RUNTIME_WORDING);
    return JSON.parse(reply);
  };
}

const call = (method, params = {}) => JSON.stringify({ id: 1, method, params });

test("the studio's messages", async () => {
  const { url, owner, queries, workspace } = await openStudy();
  cpSync(sample('manor'), join(workspace, 'runs/manor'), { recursive: true });
  const level = { game: 'racetrack', content: TRACK };
  const id = await owner.ask('recording.begin', { level, seed: 1 });
  const manor = JSON.parse(readFileSync(sample('manor/design.json'), 'utf8'));
  const owners = [
    call('design.target', { text: 'a cliffhanger', points: 8 }),
    call('design.score', { game: 'racetrack', content: TRACK, target: [0, 2] }),
    call('library.level', { name: 'manor' }),
    call('recording.begin', { level, seed: 1, sound: 'none' }),
    call('recording.inputs', { id, from: 0, age: 5, inputs: [[1, 0]] }),
    call('recording.annotate', { id, from: 0, values: [1], feeling: 'arousal' }),
    call('recording.get', { id }),
    call('sound.rooms', { manor, condition: 'none', seed: 1 }),
    call('study.renew', { study: 'pilot', participant: 'p001' }),
  ];
  const participants = [
    call('study.consent'),
    call('study.answers', { answers: [['gaming', 'Daily']] }),
    call('sensor.samples', { signal: 'eda', samples: [[1.7e9, 2]] }),
  ];
  for (const [calls, query] of [[participants, queries[0]], [owners]]) {
    const send = sender(url, query);
    for (const text of calls) expect((await send(text)).error).toBeUndefined();
    await fuzz(calls, mutateJsonText, send);
  }
});

test('study protocols', async () => {
  const workspace = new Workspace(sampleWorkspace());
  const read = (text) => {
    writeFileSync(workspace.path('studies/pilot.yaml'), text);
    return readProtocol(workspace, 'pilot');
  };
  await fuzz([JSON.stringify(PROTOCOL)], mutateJsonText, read);
  await fuzz(
    ['consent: Yes\nbaseline: 3\nlevels:\n  - file: level.json\n    sounds: [none]\n'],
    mutateText,
    read,
  );
});

test.each([
  ['studies/simulated/protocol.json', call('study.list')],
  ['runs/manor/result.json', call('library.level', { name: 'manor' })],
  ['runs/comparison/settings.json', call('library.open', { name: 'comparison' })],
])("the studio's stored %s", async (name, text) => {
  const { url, workspace } = await openStudio({ workspace: sampleWorkspace() });
  const [file, send] = [join(workspace, name), sender(url)];
  expect((await send(text)).error).toBeUndefined();
  await fuzz([JSON.parse(readFileSync(file, 'utf8'))], mutateJson, (data) => {
    writeFileSync(file, JSON.stringify(data));
    return send(text);
  });
});
