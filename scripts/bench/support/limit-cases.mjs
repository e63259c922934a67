// `at` and `past` write their input, and give the arguments of `edrl`, or `{ args, talk }` for a server.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import {
  corpus,
  judgedSounds,
  lines,
  noise,
  protocol,
  range,
  silence,
  skin,
  sparse,
  study,
  text,
} from './limit-inputs.mjs';

const MB = 2 ** 20;

/** A limit on one number: `run` is tried with `most`, and with one more. */
const upTo = (limit, most, says, run) => ({ limit, says, at: () => run(most), past: () => run(most + 1) });

const SLOW = /100,000 (runs|preferences)|2 hours|2,000 sounds|10,000 plays/;

const inspect = (file) => ['corpus', 'inspect', file];
const importing = (file) => ['corpus', 'import', file];
const train = (...size) => ['sound', 'train', ...judgedSounds(...size)];
const design = (game, ...flags) => ['design', game, '--designer', 'random', '--budget', '20', ...flags];
const records = (rows) =>
  lines(
    'corpus.json',
    '[',
    rows,
    (row) =>
      `${row ? ',' : ''}{"player":"p${row >> 10}","time":${row % 1024},"speed":${noise(7 * row)},"arousal":${noise(row)}}`,
    ']',
  );
const nested = (depth) => `{"values":[0,1],"note":${'{"a":'.repeat(depth - 1)}0${'}'.repeat(depth)}`;
const filled = (file, head, item, tail) =>
  lines(file, head, Math.floor((128 * MB - 9) / item.length / 1000), () => item.repeat(1000), tail);

function savedModel(pairs) {
  const features = range(24, (at) => `f${at}`);
  const info = { name: 'knn', corpus: '', corpusHash: '', cluster: 'all', modelLabelled: true, details: {} };
  const ranges = { min: features.map(() => 0), max: features.map(() => 1) };
  const parameters = { features, ranges, k: 5, kernel: 'simd', pairs: [] };
  const [head, tail] = JSON.stringify({ format: 'edrl-model', formatVersion: 1, info, parameters }).split(
    '[]',
  );
  const window = (at) => features.map((_, column) => noise(24 * at + column));
  const pair = (at) =>
    `${at ? ',' : '['}{"earlier":[${window(at)}],"later":[${window(at + 1)}],"rose":${at % 2 > 0}}`;
  return ['corpus', 'predict', corpus(10, 24), '--model', lines('model.json', head, pairs, pair, `]${tail}`)];
}

function experiment(bytes) {
  const grid = 'game: manor\ndesigners: [random]\ntargets: [[0, 1, 2]]\nruns: 1\nbudget: 1\n';
  return text('grid.yaml', `${grid}#`.padEnd(bytes, '-'));
}

async function connect(url) {
  const socket = new WebSocket(url);
  await once(socket, 'open');
  return socket;
}

async function ask(socket, message) {
  socket.send(typeof message === 'string' ? message : JSON.stringify(message));
  const reply = await new Promise((resolve, reject) => {
    socket.once('message', (data) => resolve(JSON.parse(data)));
    socket.once('close', (code) => reject(new Error(`Closed with code ${code}.`)));
  });
  if (reply.error || reply.type === 'error') throw new Error(reply.error ?? reply.message);
  return reply.result;
}

const serve = (talk) => ({ args: ['serve', 'racetrack', '--port', '0'], talk });
const studio = (calls) => ({
  args: ['studio', '--port', '0'],
  async talk(url) {
    const socket = await connect(url);
    for (const [id, [method, params]] of calls.entries()) await ask(socket, { id, method, params });
  },
});

function studyInStudio(participants, plays) {
  protocol(plays);
  const counts = range(Math.ceil(participants / 200), (at) => Math.min(200, participants - 200 * at));
  return studio([...counts.map((count) => ['study.links', { study: 'pilot', count }]), ['study.list', {}]]);
}

export const CASES = [
  upTo('table: 2,000,000 rows of 15 cells', 2_000_000, '2000000 rows', (rows) => inspect(corpus(rows, 12))),
  upTo('table: 20,000 columns', 20_000, '20000 columns', (columns) => inspect(corpus(1500, columns - 3))),
  { limit: 'table: 30,000,000 cells', says: '30000000 cells', past: () => inspect(corpus(300_001, 97)) },
  { limit: 'table: 256 MB', says: '256 MB', past: () => inspect(sparse('corpus.csv', 256 * MB + 1)) },
  {
    limit: 'JSON: 128 MB',
    says: '128 MB',
    at: () => inspect(records(2_000_000)),
    past: () => ['evaluate', 'manor', sparse('design.json', 128 * MB + 1)],
  },
  { limit: 'JSON: 128 MB of 0', says: 'limit', past: () => inspect(filled('a.json', '[', '0,', '0]')) },
  { limit: 'JSON: 128 MB of {}', says: 'limit', past: () => inspect(filled('a.json', '[', '{},', '{}]')) },
  { limit: 'JSON: 128 MB of lines', says: 'limit', past: () => inspect(filled('a.jsonl', '', '[0]\n')) },
  upTo('JSON: 100 levels', 100, '100 levels', (depth) =>
    design('manor', '--target', text('target.json', nested(depth))),
  ),
  { limit: 'import: 16 GB', says: '16 GB', past: () => importing(sparse('log.csv', 16 * 2 ** 30 + 1)) },
  upTo('import: 100,000 sessions', 100_000, 'sessions', (count) => [
    ...importing(corpus(4 * count, 4, 4)),
    ...['--out', 'windows.csv'],
  ]),
  upTo('import: 500,000 windows of 24 features', 500_000, 'windows', (count) => [
    ...importing(corpus(count, 24)),
    ...['--out', 'windows.csv'],
  ]),
  upTo('cluster: 3,000 players', 3000, '3,?000', (players) => [
    ...['corpus', 'cluster', corpus(40 * players, 2, 40), '--count', '4'],
  ]),
  { limit: 'model: 128 MB', says: '128 MB', at: () => savedModel(319_000), past: () => savedModel(320_000) },
  upTo('target: 1,000,000 values', 1_000_000, '1,?000,?000', (count) =>
    design(
      'racetrack',
      '--target',
      lines('target.csv', '', count, (at) => `${noise(at).padEnd(32, '1')}\n`),
    ),
  ),
  {
    limit: 'target: 32 MB',
    says: '32 MB',
    past: () => design('manor', '--target', sparse('a.csv', 32 * MB + 1)),
  },
  upTo('racetrack: 200 pieces', 200, '200', (pieces) => ['design', 'racetrack', '--set', `pieces=${pieces}`]),
  upTo('manor: 128 tiles a side', 128, '128', (side) =>
    design('manor', '--set', `width=${side}`, '--set', `height=${side}`),
  ),
  upTo('comparison: 1 MB', 1_000_000, '1 MB', (bytes) => ['compare', experiment(bytes)]),
  upTo('comparison: 100,000 runs', 100_000, '100,?000', (runs) => [
    ...['compare', 'manor', '--designers', 'random', '--targets', '0,1,2', '--budget', '1'],
    ...['--workers', '1', '--runs', `${runs}`],
  ]),
  upTo('sound: 2 hours', 7200, 'minutes', (seconds) => ['sound', 'features', silence(seconds, 1)]),
  upTo('sound: 256 channels', 256, '256', (channels) => ['sound', 'features', silence(60, channels)]),
  upTo('ranker: 100,000 preferences', 100_000, '100,?000', (pairs) => train(pairs, 40, 10)),
  upTo('ranker: 2,000 sounds', 2000, '2,?000', (sounds) => train(sounds, sounds, 10)),
  upTo('ranker: 10,000 features', 10_000, '10,?000', (features) => train(400, 40, features)),
  upTo('skin: 2,000,000 rows', 2_000_000, '2000000 rows', (rows) => ['study', 'eda', skin(rows, 32)]),
  upTo('study: 10,000 plays', 10_000, '10000 sessions', (plays) => ['study', 'report', study(plays, 60)]),
  upTo('study: 6 hours a play', 21_600, '6 hours', (seconds) => ['study', 'report', study(2, seconds)]),
  upTo('studio: 999 participants', 999, '999 participants', (count) => studyInStudio(count, 60)),
  upTo('studio: 60 plays', 60, '60', (plays) => studyInStudio(1, plays)),
  {
    limit: 'studio: 1,000,000 evaluations',
    says: '1000000',
    past: () => studio([['design.start', { game: 'manor', budget: 1_000_001 }]]),
  },
  upTo('sockets: 256 connections', 256, '503', (count) =>
    serve(async (url) => {
      for (let opened = 0; opened < count; opened++) await ask(await connect(url), { type: 'reset' });
    }),
  ),
  upTo('sockets: 16 MiB a message', 16 * MB, '1009', (bytes) =>
    serve(async (url) => ask(await connect(url), '{"type":"reset"}'.padEnd(bytes))),
  ),
].map((one) => ({ ...one, ...(SLOW.test(one.limit) && { slow: true }) }));
