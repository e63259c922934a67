import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { design, evaluate } from 'edrl';
import WebSocket from 'ws';
import { readRecording } from '../../dist/recordings/read.js';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { CLI, PRINT_PEAK } from './support/process.mjs';

const [PARTICIPANTS, SECONDS, BATCHES_A_SECOND, STEPS, SAMPLES] = [50, 10, 5, 6, 8];

const workspace = mkdtempSync(join(tmpdir(), 'edrl-bench-'));
mkdirSync(join(workspace, 'studies'));
const { content } = await design({ game: 'manor' });
writeFileSync(
  join(workspace, 'manor.json'),
  JSON.stringify({ format: 'edrl-design', formatVersion: 1, game: 'manor', ...content }),
);
writeFileSync(
  join(workspace, 'studies/load.json'),
  JSON.stringify({ consent: 'Simulated.', baseline: 1, levels: [{ file: 'manor.json', sounds: ['none'] }] }),
);
const server = spawn(process.execPath, ['--import', PRINT_PEAK, CLI, 'studio', '--workspace', workspace]);
let log = '';
server.stderr.on('data', (text) => {
  log += text;
});

async function connect(url, query = '') {
  const socket = new WebSocket(url.replace('http', 'ws') + query);
  await once(socket, 'open');
  const calls = [];
  socket.on('message', (data) => {
    const { id, news, result, error } = JSON.parse(data);
    if (news) calls[id].onNews(news, () => socket.send(JSON.stringify({ id, cancel: true })));
    else if (error) calls[id].reject(new Error(error));
    else calls[id].resolve(result);
  });
  return (method, params = {}, onNews = undefined) =>
    new Promise((resolve, reject) =>
      socket.send(JSON.stringify({ id: calls.push({ resolve, reject, onNews }) - 1, method, params })),
    );
}

/** Plays and sends sensor samples in real time without waiting for answers, and counts what did not reach the disk. */
async function takePart(url, { participant, secret }) {
  const ask = await connect(url, `?participant=${secret}`);
  await ask('study.consent');
  await ask('study.baseline');
  const { recording: id } = await ask('study.task');
  const sent = [];
  const batches = SECONDS * BATCHES_A_SECOND;
  for (let batch = 0; batch < batches; batch++) {
    const samples = Array.from({ length: SAMPLES }, (_, at) => [1e9 + batch + at / SAMPLES, 2]);
    sent.push(
      ask('recording.inputs', { id, from: batch * STEPS, inputs: Array(STEPS).fill([0, 0, 1, 0, 0]) }),
      ask('sensor.samples', { signal: 'eda', samples }),
    );
    await sleep(1000 / BATCHES_A_SECOND);
  }
  await Promise.all(sent);
  const lines = readFileSync(
    join(workspace, 'studies/load', participant.split('/').at(-1), 'eda.jsonl'),
    'utf8',
  )
    .trim()
    .split('\n')
    .slice(1);
  const { inputs } = await readRecording(join(workspace, `${id}.play.jsonl`));
  return (
    batches * (STEPS + SAMPLES) -
    inputs.length -
    lines.flatMap((line) => JSON.parse(line).entry.samples).length
  );
}

try {
  const url = String((await once(server.stdout, 'data'))[0]).trim();
  const ask = await connect(url);
  // The page asks for this as it opens.
  await ask('design.prepare', { game: 'racetrack' });
  const clicked = performance.now();
  let firstDesign;
  let stopSearch;
  let searched = 0;
  const search = ask('design.start', { game: 'racetrack', budget: 1_000_000 }, (news, stop) => {
    if (news.best) firstDesign ??= performance.now() - clicked;
    [searched, stopSearch] = [news.evaluations, stop];
  });
  const track = { game: 'racetrack', content: { pieces: ['loop', 'left', 'bridge', 'right'] } };
  const { edit, library } = await timeInterleaved({
    edit: () => ask('design.score', track),
    library: () => evaluate(track),
  });
  const links = await ask('study.links', { study: 'load', count: PARTICIPANTS });
  const before = searched;
  const lost = await Promise.all(links.map((link) => takePart(url, link)));
  stopSearch();
  await search;
  server.kill('SIGINT');
  await once(server, 'close');
  printTable([
    { figure: 'from the click to the first design', unit: 'ms', value: firstDesign, atMost: 1000 },
    {
      figure: 'an edit scored and drawn, during a search',
      unit: 'ms',
      value: 1000 * edit.median,
      atMost: 100,
    },
    {
      figure: 'beside the library',
      unit: 'ms',
      value: 1000 * edit.median,
      peer: 'evaluate()',
      peerValue: 1000 * library.median,
    },
    {
      figure: `lost of ${PARTICIPANTS} simulated participants' inputs and samples`,
      unit: '',
      value: lost.reduce((a, b) => a + b),
      atMost: 0,
    },
    { figure: 'searched meanwhile', unit: 'evaluations', value: searched - before },
    {
      figure: "the server's peak memory",
      unit: 'MB',
      value: Number([...log.matchAll(/^peak (\d+)$/gm)].at(-1)[1]) / 1024,
      atMost: 500,
    },
  ]);
} finally {
  server.kill();
  rmSync(workspace, { recursive: true });
}
