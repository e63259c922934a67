// Compares the simulated race with human telemetry. A cluster's driver is compared with that cluster.
import { parseArgs } from 'node:util';
import { median } from 'simple-statistics';
import { loadCorpus } from '../dist/affect/corpus/load.js';
import { SOLID_RALLY_CLUSTERS } from '../dist/affect/corpus/solid-rally.js';
import { InputError, quote } from '../dist/core/errors.js';
import { randomDesigns } from '../dist/core/rollout.js';
import { RacetrackEnv } from '../dist/envs/racetrack/env.js';
import { DRIVERS } from '../dist/evaluators/racetrack/drivers.js';
import { raceWindows } from '../dist/evaluators/racetrack/evaluator.js';
import { clusterWindows, featureGaps } from '../dist/evaluators/racetrack/realism.js';

const USAGE = `node scripts/race-realism.mjs CORPUS.csv [--driver ${Object.keys(DRIVERS).join('|')}] [--pieces N] [--tracks N]`;

function readArguments() {
  const { values, positionals } = parseArgs({
    options: {
      driver: { type: 'string', default: 'checkpoint' },
      pieces: { type: 'string', default: '10' },
      tracks: { type: 'string', default: '200' },
    },
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new InputError(`Name one corpus: ${USAGE}`);
  if (!Object.hasOwn(DRIVERS, values.driver))
    throw new InputError(`There is no driver ${quote(values.driver)}: ${USAGE}`);
  const wholeNumber = (name, most) => {
    const value = Number(values[name]);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw new InputError(
      `--${name} cannot be ${quote(values[name])}. Give a whole number from 1 to ${most}.`,
    );
  };
  return {
    file: positionals[0],
    driver: values.driver,
    pieces: wholeNumber('pieces', 20),
    count: wholeNumber('tracks', 10_000),
  };
}

try {
  const { file, driver, pieces, count } = readArguments();
  const { sessions, features } = await loadCorpus(file);
  const cluster = SOLID_RALLY_CLUSTERS[driver];
  const tracks = randomDesigns(new RacetrackEnv({ pieces }), count, 1);
  const rows = featureGaps(
    tracks.flatMap((track, seed) => raceWindows(track, seed, { driver: DRIVERS[driver] })),
    cluster ? clusterWindows(sessions, cluster) : sessions.flatMap((session) => session.windows),
    features,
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
  const far = rows.filter(({ feature, gap }) => feature.startsWith('player') && gap > 0.5);
  console.log(`Player features more than 0.5 SD away: ${far.map((row) => row.feature).join(', ') || 'none'}`);
} catch (error) {
  const misused = error.code?.startsWith?.('ERR_PARSE_ARGS');
  if (!(error instanceof InputError || misused)) throw error;
  console.error(misused ? `${error.message}\n${USAGE}` : error.message);
  process.exitCode = 2;
}
