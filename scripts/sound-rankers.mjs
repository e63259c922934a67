// Accuracy of sound rankers: node scripts/sound-rankers.mjs FOLDER [MODEL[+SELECTION] ...]
// FOLDER holds features.csv, tension.csv, arousal.csv and valence.csv.
import { join } from 'node:path';
import { trainRanker } from 'edrl';
import { mean } from 'simple-statistics';

const SEEDS = Array.from({ length: 20 }, (_, at) => at + 1);
const DIMENSIONS = ['tension', 'arousal', 'valence'];
const MEASURES = ['overPairs', 'oneOrBothUnseen', 'bothUnseen'];

const [folder, ...named] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node scripts/sound-rankers.mjs FOLDER [MODEL[+SELECTION] ...]');
  process.exit(2);
}

console.log('| Model | Folds over pairs | One or both unseen | Both unseen |\n|---|---|---|---|');
for (const name of named.length > 0 ? named : ['linear', 'rbf', 'rbf+forward']) {
  const [model, select] = name.split('+');
  const request = { folder, features: join(folder, 'features.csv'), model, select };
  const byDimension = [];
  for (const dimension of DIMENSIONS) {
    const runs = [];
    for (const seed of SEEDS) runs.push((await trainRanker({ ...request, dimension, seed })).validation);
    byDimension.push(runs);
  }
  const cells = MEASURES.map((measure) =>
    byDimension.map((runs) => (100 * mean(runs.map((run) => run[measure].accuracy))).toFixed(1)).join(' / '),
  );
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}
