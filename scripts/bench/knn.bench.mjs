// KNN queries a second on one thread, in batches of 40 consecutive pairs of real windows.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import MlKnn from 'ml-knn';
import { DEFAULT_THRESHOLD } from '../../dist/affect/corpus/pairs.js';
import { fitModel } from '../../dist/affect/models/fit.js';
import { scaledRows, trainingOf } from '../../dist/affect/models/training.js';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { plainScan } from './support/plain-scan.mjs';
import { findSolid } from './support/solid.mjs';

const K = 5;
const BATCH = 40;
const ROUNDS = 15;

function timeScikitLearn(job) {
  const script = fileURLToPath(new URL('support/sklearn_knn.py', import.meta.url));
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };
  const python = ['python3', '/usr/bin/python3'].find(
    (name) => spawnSync(name, ['-c', 'import sklearn']).status === 0,
  );
  if (!python) return console.log('Skipped scikit-learn: python3 cannot import it.');
  const { status, stdout, stderr } = spawnSync(python, [script], {
    input: JSON.stringify(job),
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`scikit-learn failed: ${stderr}`);
  return JSON.parse(stdout);
}

function checkAgreement(peer, theirs, ours) {
  // scikit-learn's distance to an equal row is about 1e-8 and not 0, which shows in the vote.
  const differing = ours.filter((value, index) => !(Math.abs(value - theirs[index]) < 1e-4)).length;
  if (differing > 0) throw new Error(`${peer} disagrees on ${differing} of ${ours.length} queries`);
}

const { corpus } = (await findSolid('the KNN benchmark')) ?? process.exit(0);
const training = trainingOf(corpus, DEFAULT_THRESHOLD);
const scaled = (pairs) => scaledRows({ ...training, pairs }).map((row) => [...row]);
const rows = scaled(training.pairs);
const labels = training.pairs.map((pair) => Number(pair.rose));
const batches = corpus.sessions
  .filter(({ windows }) => windows.length > BATCH)
  .map(({ windows }) => windows.slice(0, BATCH + 1));
if (batches.length === 0) throw new Error(`No player has the ${BATCH + 1} windows that a batch needs`);
// The outside peers are given their queries ready scaled; edrl's time includes scaling.
const scaledBatches = batches.map((windows) =>
  scaled(windows.slice(1).map((later, index) => ({ earlier: windows[index], later }))),
);

const { model, info } = await fitModel(corpus, { options: { k: K } });
const { model: fallback } = await fitModel(corpus, { options: { k: K, kernel: 'plain' } });
const scan = plainScan(corpus, { k: K });
const mlKnn = new MlKnn(rows, labels, { k: K });
const answers = batches.flatMap(model.predict);
checkAgreement('The plain scan', batches.flatMap(scan), answers);

const queries = batches.length * BATCH;
// ml-knn would need seconds a round for all of them.
const mlKnnQueries = scaledBatches.map((batch, index) => batch[index % BATCH]);
const times = await timeInterleaved(
  {
    kernel: () => batches.map(model.predict),
    fallback: () => batches.map(fallback.predict),
    scan: () => batches.map(scan),
    mlKnn: () => mlKnn.predict(mlKnnQueries),
  },
  { rounds: ROUNDS },
);
const scikit = timeScikitLearn({ rows, labels, batches: scaledBatches, k: K, rounds: ROUNDS });
if (scikit) checkAgreement('scikit-learn', scikit.predictions, answers);

const ours = { figure: `KNN, ${info.details.kernel}`, unit: 'queries/s', value: queries / times.kernel.best };
const scanPeer = { peer: 'plain scan', peerValue: queries / times.scan.best };
console.log(
  `${rows.length} rows of ${rows[0].length}, k = ${K}, ${batches.length} batches of ${BATCH}, best of ${ROUNDS} rounds`,
);
printTable([
  { ...ours, peer: 'ml-knn', peerValue: mlKnnQueries.length / times.mlKnn.best, atLeast: 100 },
  { ...ours, ...scanPeer, atLeast: 4 },
  ...(scikit
    ? [{ ...ours, peer: `scikit-learn ${scikit.version}`, peerValue: queries / scikit.seconds, atLeast: 1.5 }]
    : []),
  { ...ours, ...scanPeer, figure: 'KNN, fallback', value: queries / times.fallback.best },
]);
