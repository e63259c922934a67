// Compares the simulated race with human telemetry: node scripts/race-realism.mjs CORPUS.csv
import { median } from 'simple-statistics';
import { loadCorpus } from '../dist/affect/corpus/load.js';
import { InputError } from '../dist/core/errors.js';
import { randomDesigns } from '../dist/core/rollout.js';
import { RacetrackEnv } from '../dist/envs/racetrack/env.js';
import { raceWindows } from '../dist/evaluators/racetrack/evaluator.js';
import { featureGaps } from '../dist/evaluators/racetrack/realism.js';

try {
  const [file] = process.argv.slice(2);
  if (!file) throw new InputError('Name a corpus: node scripts/race-realism.mjs CORPUS.csv');
  const corpus = await loadCorpus(file);
  const tracks = randomDesigns(new RacetrackEnv({ pieces: 10 }), 200, 1);
  const rows = featureGaps(
    tracks.flatMap((track, seed) => raceWindows(track, seed)),
    corpus.sessions.flatMap((session) => session.windows),
    corpus.features,
  );

  const print = (name, cells) =>
    console.log(name.padEnd(26) + cells.map((cell) => cell.padStart(11)).join(''));
  print('feature', ['people', 'their SD', 'simulated', 'gap in SD']);
  for (const { feature, humanMean, humanDeviation, simulatedMean, gap } of rows) {
    print(
      feature,
      [humanMean, humanDeviation, simulatedMean, gap].map((value) => value.toFixed(3)),
    );
  }
  const gaps = rows.map((row) => row.gap);
  console.log(
    `\n${tracks.length} random tracks: median gap ${median(gaps).toFixed(2)}, largest ${Math.max(...gaps).toFixed(2)}`,
  );
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
