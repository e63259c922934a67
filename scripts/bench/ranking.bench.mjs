import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { itemId, readPreferences } from '../../dist/affect/preferences/read.js';
import { fitRanker } from '../../dist/affect/ranking/fit.js';
import { folderFeatures } from '../../dist/audio/folder-features.js';
import { Random } from '../../dist/core/random.js';
import { printTable, timeInterleaved } from './support/measure.mjs';

const SONANCIA = fileURLToPath(new URL('../../../shared/data/sonancia', import.meta.url));

async function sonancia() {
  const table = await folderFeatures(SONANCIA, { features: join(SONANCIA, 'features.csv'), notify() {} });
  const { pairs } = await readPreferences(join(SONANCIA, 'tension.csv'));
  return {
    ...table,
    pairs: pairs.map(({ preferred, other }) => ({ preferred: itemId(preferred), other: itemId(other) })),
  };
}

function randomData(count) {
  const random = new Random(1);
  const names = Array.from({ length: 384 }, (_, column) => `feature ${column}`);
  const ids = Array.from({ length: 40 }, (_, item) => `item ${item}`);
  const pairs = Array.from({ length: count }, () => random.shuffled(ids)).map(([preferred, other]) => ({
    preferred,
    other,
  }));
  return { names, items: new Map(ids.map((id) => [id, names.map(() => random.normal())])), pairs };
}

const isReal = existsSync(SONANCIA);
const data = isReal ? await sonancia() : randomData(403);
const [few, many] = [400, 4000].map(randomData);
const times = await timeInterleaved(
  {
    linear: () => fitRanker(data, { model: 'linear' }),
    rbf: () => fitRanker(data),
    network: () => fitRanker(data, { model: 'network' }),
    forward: () => fitRanker(data, { select: 'forward' }),
    backward: () => fitRanker(data, { select: 'backward' }),
    few: () => fitRanker(few),
    many: () => fitRanker(many),
  },
  { rounds: 5 },
);
const row = (figure, task, more) => ({ figure, unit: 's', value: times[task].median, ...more });
console.log(`${data.pairs.length} ${isReal ? 'Sonancia' : 'random'} pairs, ${data.names.length} features`);
printTable([
  row('tune and fit a linear RankSVM', 'linear', { atMost: 0.2 }),
  row('tune and fit an RBF RankSVM', 'rbf', { atMost: 0.2 }),
  row('with forward selection', 'forward'),
  row('with backward selection', 'backward'),
  row('fit the network', 'network', { peer: 'RBF RankSVM', peerValue: times.rbf.median }),
  row('RBF on 4,000 random pairs', 'many', { peer: '400', peerValue: times.few.median }),
]);
