// Makes the samples that test/formats opens, through the built product and from made-up data.
// A sample that exists is never touched: it stands for the files that users already have.
import { once } from 'node:events';
import * as fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import WebSocket from 'ws';
import * as edrl from '../dist/index.js';
import { liveGame } from '../dist/play/index.js';

const ROOT = resolve(fileURLToPath(new URL('..', import.meta.url)));
const SAMPLES = join(ROOT, 'test/formats/v1');
const KEPT = /\.(json|jsonl|json\.gz|csv)$/;
const MODELS = {
  knn: {},
  logistic: {},
  trees: { trees: 3 },
  network: { units: 2 },
  ensemble: { members: 2 },
};

const writeJson = (file, value) => fs.writeFileSync(file, `${JSON.stringify(value)}\n`);
const writeRows = (file, rows) => fs.writeFileSync(file, `${rows.join('\n')}\n`);
const range = (length) => Array.from({ length }, (_, index) => index);

/** A made-up corpus, in which arousal follows speed. */
function writePlays(file) {
  const random = new edrl.Random(1);
  const rows = range(48).map((row) => {
    const [speed, near] = [random.next(), random.next()];
    const values = [speed, near, 0.7 * speed + 0.3 * random.next()].map((value) => value.toFixed(3));
    return [`p${Math.floor(row / 8)}`, (row % 8) * 3, ...values];
  });
  writeRows(file, ['player,time,speed,near,arousal', ...rows]);
}

async function connect(url) {
  const socket = new WebSocket(url.replace('http', 'ws'));
  await once(socket, 'open');
  let id = 0;
  return async (method, params = {}) => {
    socket.send(JSON.stringify({ id: ++id, method, params }));
    const { result, error } = JSON.parse((await once(socket, 'message'))[0]);
    if (error !== undefined) throw new Error(`${method}: ${error}`);
    return result;
  };
}

/** The simulated driver stands in for a participant, with a made-up annotation and skin signal. */
async function takePart(ask) {
  await ask('study.consent');
  const { recording: id, level, seed } = await ask('study.task');
  const game = liveGame(level, seed);
  const inputs = range(360).map(() => {
    const input = game.simulatedInput().map((value) => Number(value.toFixed(2)));
    game.step(input);
    return input;
  });
  const now = Math.round(Date.now() / 1000);
  const samples = range(160).map((at) => [now - 30 + at / 4, Number((2 + Math.sin(at / 5) / 4).toFixed(3))]);
  await ask('sensor.samples', { signal: 'eda', samples });
  await ask('recording.inputs', { id, from: 0, inputs });
  const values = range(360).map((step) => Math.round(10 * Math.sin(step / 40)));
  await ask('recording.annotate', { id, from: 0, values, done: true });
  await ask('study.task');
}

/** Each fills the folder of its name. `expected.json` keeps what the product answered on that day. */
const MAKERS = {
  // Small batches, since only a whole batch leaves a checkpoint.
  racetrack: (out) =>
    edrl.design({
      game: 'racetrack',
      designer: 'random',
      set: { batch: 4 },
      target: 'max',
      budget: 8,
      seed: 1,
      out,
    }),
  manor: (out) =>
    edrl.design({
      game: 'manor',
      designer: 'map-elites',
      target: '0,1,2,1',
      budget: 6,
      seed: 1,
      evaluator: 'playthrough',
      sounds: true,
      out,
    }),
  async comparison(out) {
    const grid = {
      game: 'racetrack',
      designers: [{ designer: 'random', set: { batch: 2 } }],
      targets: ['max'],
      runs: 2,
      budget: 4,
    };
    writeJson('experiment.json', { format: 'edrl-experiment', formatVersion: 1, ...grid });
    await edrl.compare({ file: 'experiment.json', workers: 1, out });
    fs.renameSync('experiment.json', `${out}/experiment.json`);
  },
  async training(out) {
    const set = { units: 2, targets: 2, episodes: 2, epochs: 1 };
    await edrl.train({ game: 'racetrack', set, budget: 8, seed: 1, workers: 1, out });
    const { content, reward } = await edrl.design({
      game: 'racetrack',
      designer: 'policy',
      target: 'max',
      budget: 4,
      seed: 1,
      set: { policy: `${out}/policy.json` },
    });
    writeJson(`${out}/expected.json`, { content, reward });
  },
  async models(out) {
    const [corpus, expected] = [`${out}/plays.csv`, {}];
    writePlays(corpus);
    for (const [model, set] of Object.entries(MODELS)) {
      const { file } = await edrl.fitCorpus({ corpus, model, set, out: `${out}/${model}.json` });
      expected[model] = (await edrl.predict({ windows: corpus, model: file })).predictions;
    }
    writeJson(`${out}/expected.json`, expected);
  },
  async clusters(out) {
    writePlays('plays.csv');
    await edrl.clusterCorpus({ corpus: 'plays.csv', count: 2, out });
  },
  async rankers(out) {
    const { readRanker, scorerOf } = await import('../dist/affect/ranking/ranker.js');
    const sounds = range(8).map((sound) => [sound, (sound * 3) % 8]);
    writeRows('features.csv', ['name,loudness,pitch', ...sounds.map((values, at) => [`s${at}`, ...values])]);
    writeRows('pairs.csv', [
      'preferred,other',
      ...range(8).flatMap((a) => range(a).map((b) => `s${a},s${b}`)),
    ]);
    const scores = {};
    for (const model of ['linear', 'rbf', 'network']) {
      const file = `${out}/${model}.json`;
      await edrl.trainRanker({
        folder: '.',
        features: 'features.csv',
        preferences: 'pairs.csv',
        model,
        out: file,
      });
      scores[model] = sounds.map(scorerOf(await readRanker(file)));
    }
    writeJson(`${out}/expected.json`, { sounds, scores });
  },
  // edrl reads this format, and people write it.
  target: (out) =>
    writeJson(`${out}/target.json`, {
      format: 'edrl-target',
      formatVersion: 1,
      kind: 'levels',
      values: [0, 1, 2, 1],
    }),
  async studio(workspace) {
    fs.mkdirSync(`${workspace}/studies`);
    writeJson(`${workspace}/level.json`, { pieces: ['straight', 'straight', 'left', 'straight'] });
    writeJson(`${workspace}/studies/simulated.json`, {
      format: 'edrl-study',
      formatVersion: 1,
      consent: 'The play is stored.',
      baseline: 0,
      levels: [{ name: 'first', file: 'level.json', sounds: ['none'] }],
    });
    const studio = await edrl.startStudio({ workspace, port: 0 });
    try {
      const owner = await connect(studio.url);
      const [{ secret }] = await owner('study.links', { study: 'simulated', count: 1 });
      await takePart(await connect(`${studio.url}?participant=${secret}`));
      const { pair } = await owner('survey.next');
      const choice = { answer: 'A', changes: 0 };
      const choices = { tension: choice, arousal: choice, valence: choice };
      await owner('survey.answer', { participant: 'simulated', pair, listened: [1, 1], choices });
      const { tests } = await edrl.reportStudy({ folder: `${workspace}/studies/simulated` });
      writeJson(`${workspace}/expected.json`, { link: secret, pair, tests });
    } finally {
      await studio.close();
    }
  },
};

function keep(name, places) {
  const files = fs.readdirSync(name, { recursive: true }).filter((file) => KEPT.test(file));
  for (const file of files) {
    const bytes = fs.readFileSync(join(name, file));
    const text = String(file.endsWith('.gz') ? gunzipSync(bytes) : bytes);
    const place = places.find((path) => text.includes(path));
    if (place) throw new Error(`${name}/${file} holds the path ${place}, so it cannot be a sample.`);
  }
  for (const file of files)
    fs.cpSync(join(name, file), join(SAMPLES, name, file), { force: false, errorOnExist: true });
}

const scratch = fs.mkdtempSync(join(tmpdir(), 'edrl-samples-'));
process.chdir(scratch);
try {
  for (const [name, make] of Object.entries(MAKERS)) {
    if (fs.existsSync(join(SAMPLES, name))) continue;
    fs.mkdirSync(name);
    await make(name);
    keep(
      name,
      [scratch, ROOT, homedir()].filter((path) => path.length > 1),
    );
    console.log(`Made ${name}.`);
  }
} finally {
  process.chdir(ROOT);
  fs.rmSync(scratch, { recursive: true, force: true });
}
