// Refits the drivers to each cluster's telemetry: node scripts/fit-drivers.mjs [solid.csv]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean, standardDeviation, sum } from 'simple-statistics';
import { loadCorpus } from '../dist/affect/corpus/load.js';
import { SOLID_RALLY_CLUSTERS } from '../dist/affect/corpus/solid-rally.js';
import { InputError } from '../dist/core/errors.js';
import { Random } from '../dist/core/random.js';
import { randomDesigns } from '../dist/core/rollout.js';
import { RacetrackEnv } from '../dist/envs/racetrack/env.js';
import { raceWindows } from '../dist/evaluators/racetrack/evaluator.js';
import { humanDriver } from '../dist/evaluators/racetrack/human-driver.js';
import { clusterWindows, featureGaps } from '../dist/evaluators/racetrack/realism.js';
import { root, runNode } from '../tools/run.mjs';

const OUTPUT = 'src/evaluators/racetrack/fitted-styles.ts';
const GENERATIONS = 22;
const CANDIDATES = 48;
const ELITE = 10;
const TRACKS = 40;
const SMOOTHING = 0.7;
/** In the cluster's standard deviations. The aim is 0.5, with room for other tracks. */
const TOLERATED_GAP = 0.45;
const EXCESS_COST = 5;
/** The fit's track and race seeds start here, clear of those that the drivers are checked on. */
const FIRST_SEED = 1_000_000;
/** Means alone do not settle every parameter, so each is held to what a person could plausibly do. */
const RANGES = {
  straightSpeed: [45, 75],
  cornerSpeed: [25, 48],
  brakeSeconds: [0.2, 1],
  turnInSeconds: [0.1, 0.8],
  cornerCut: [0, 8],
  steeringGain: [0.6, 2.5],
  reactionSeconds: [0.1, 0.4],
  avoidRange: [25, 70],
  weave: [0.05, 0.8],
  weaveSeconds: [0.4, 1.2],
  swervesAMinute: [0.5, 10],
  swerveSeconds: [0.4, 1.2],
  stuckAMinute: [0.05, 1.5],
};

const rounded = (value) => Number(value.toPrecision(3));
/** A point holds each parameter's place in its range, from 0 to 1. */
const parametersAt = (point) =>
  Object.fromEntries(
    Object.entries(RANGES).map(([name, [low, high]], axis) => [
      name,
      rounded(low + point[axis] * (high - low)),
    ]),
  );

/** The cross-entropy method. `lossIn(generation)` gives the loss that all of a generation share. */
function minimise(lossIn, random) {
  let axes = Object.keys(RANGES).map(() => ({ centre: 0.5, spread: 0.3 }));
  const draw = ({ centre, spread }) => Math.min(1, Math.max(0, centre + spread * random.normal()));
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const lossOf = lossIn(generation);
    const elite = Array.from({ length: CANDIDATES }, () => axes.map(draw))
      .map((point) => ({ point, loss: lossOf(point) }))
      .sort((a, b) => a.loss - b.loss)
      .slice(0, ELITE);
    axes = axes.map(({ centre, spread }, axis) => {
      const values = elite.map(({ point }) => point[axis]);
      return {
        centre: centre + SMOOTHING * (mean(values) - centre),
        spread: spread + SMOOTHING * (standardDeviation(values) - spread),
      };
    });
  }
  return axes.map(({ centre }) => centre);
}

function fitStyle(corpus, cluster) {
  const people = clusterWindows(corpus.sessions, cluster);
  const targets = featureGaps(people, people, corpus.features)
    .map((row, column) => ({ ...row, column }))
    .filter(({ feature }) => feature.startsWith('player'));
  const meanOf = (name) => targets.find(({ feature }) => feature === name).humanMean;
  const frameSeconds = rounded(meanOf('playerDeltaDistance') / meanOf('playerSpeed'));
  const styleAt = (point) => ({ ...parametersAt(point), frameSeconds });

  const lossIn = (generation) => {
    // Fresh races in each generation keep the fit from learning any of them.
    const seed = FIRST_SEED + generation * TRACKS;
    const tracks = randomDesigns(new RacetrackEnv({ pieces: 10 }), TRACKS, seed);
    return (point) => {
      const driver = humanDriver(styleAt(point));
      const windows = tracks.flatMap((track, index) => raceWindows(track, seed + index, { driver }));
      const gaps = targets.map(
        ({ column, humanMean, humanDeviation }) =>
          (mean(windows.map((row) => row[column])) - humanMean) / (humanDeviation || 1),
      );
      return sum(gaps.map((gap) => gap * gap + EXCESS_COST * Math.max(0, Math.abs(gap) - TOLERATED_GAP)));
    };
  };
  return styleAt(minimise(lossIn, new Random(cluster, 'fit drivers')));
}

try {
  const corpus = await loadCorpus(process.argv[2] ?? 'again-solid');
  const styles = Object.fromEntries(
    Object.entries(SOLID_RALLY_CLUSTERS).map(([name, cluster]) => [name, fitStyle(corpus, cluster)]),
  );
  writeFileSync(
    join(root, OUTPUT),
    `// Written by scripts/fit-drivers.mjs. Fitted to the telemetry of Solid Rally's players, from the AGAIN
// dataset (Melhart, Liapis and Yannakakis, 2022), windowed by Matthew Barthet. MIT licence.
import type { DrivingStyle } from './human-driver.ts';

export const FITTED_STYLES: Record<'beginners' | 'excited' | 'unexcited', DrivingStyle> = ${JSON.stringify(styles, null, 2)};
`,
  );
  runNode('node_modules/@biomejs/biome/bin/biome', 'format', '--write', OUTPUT);
  console.log(`Wrote ${OUTPUT}`, styles);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
