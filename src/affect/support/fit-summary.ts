import type { Windows } from '../../core/evaluator.ts';
import { Random } from '../../core/random.ts';
import type { Corpus, Session } from '../corpus/corpus.ts';
import { columnsIn, FEATURE_SETS } from '../models/feature-sets.ts';
import { createScaler, rangesOf } from '../models/scaling.ts';
import { boxDistances, type PlaySummary, type Regions } from './summary.ts';
import { yardstickOf } from './yardstick.ts';

const CLUSTERS = 96;
const ROUNDS = 15;
const FOLDS = 5;
/** A smaller cluster gets no box, so that no box describes a single window or person. */
const LEAST_WINDOWS = 10;
const LEAST_PLAYERS = 5;
/** A box reaches this many standard deviations to each side of its cluster's mean. */
const REACH = 1;

interface Point {
  readonly player: string;
  readonly values: Float64Array;
}

function meanOf(points: readonly Point[], of = (value: number, _column: number) => value): Float64Array {
  return points[0].values.map(
    (_, column) => points.reduce((sum, { values }) => sum + of(values[column], column), 0) / points.length,
  );
}

function nearestCentre(centres: readonly Float64Array[], values: Float64Array): number {
  let best = 0;
  let least = Infinity;
  centres.forEach((centre, index) => {
    let square = 0;
    for (let at = 0; at < values.length && square < least; at++) square += (values[at] - centre[at]) ** 2;
    if (square < least) [best, least] = [index, square];
  });
  return best;
}

/** Lloyd's k-means, from seeded points. */
function clustersOf(points: readonly Point[]): Point[][] {
  const starts = new Random(0, 'regions').shuffled(points).slice(0, CLUSTERS);
  let clusters = starts.map((point) => [point]);
  for (let round = 0; round < ROUNDS; round++) {
    const centres = clusters.map((cluster) => meanOf(cluster));
    const members = centres.map((): Point[] => []);
    for (const point of points) members[nearestCentre(centres, point.values)].push(point);
    clusters = members.filter((cluster) => cluster.length > 0);
  }
  return clusters;
}

function boxOf(cluster: readonly Point[]): number[] {
  const means = meanOf(cluster);
  const variances = meanOf(cluster, (value, column) => (value - means[column]) ** 2);
  return [-REACH, REACH].flatMap((side) =>
    Array.from(means, (mean, column) =>
      Math.round(100 * Math.min(1, Math.max(0, mean + side * Math.sqrt(variances[column])))),
    ),
  );
}

const rounded = (value: number): number => Number(value.toPrecision(3));
const windowsOf = (sessions: readonly Session[]): Windows => sessions.flatMap(({ windows }) => windows);

function fitRegions(features: readonly string[], sessions: readonly Session[]): Regions {
  const { min, max } = rangesOf(windowsOf(sessions));
  const ranges = { min: min.map(rounded), max: max.map(rounded) };
  const scale = createScaler(features, ranges);
  const points = sessions.flatMap(({ player, windows }) =>
    windows.map((window) => {
      const values = new Float64Array(features.length);
      scale(window, values, 0);
      return { player, values };
    }),
  );
  const pooled = clustersOf(points).filter(
    (cluster) =>
      cluster.length >= LEAST_WINDOWS && new Set(cluster.map(({ player }) => player)).size >= LEAST_PLAYERS,
  );
  return { features, ranges, boxes: pooled.map(boxOf) };
}

/** Summarises a corpus of many players. Its yardsticks come from players left out of the boxes' fit. */
export function fitSummary({ features, sessions, hash }: Corpus, credit: string): PlaySummary {
  const players = new Random(0, 'folds').shuffled([...new Set(sessions.map(({ player }) => player))]);
  const folds = Array.from({ length: FOLDS }, (_, fold) => {
    const held = new Set(players.filter((_, index) => index % FOLDS === fold));
    const part = (isHeld: boolean): Session[] => sessions.filter(({ player }) => held.has(player) === isHeld);
    return { regions: fitRegions(features, part(false)), unseen: windowsOf(part(true)) };
  });
  const yardsticks = FEATURE_SETS.map((set) => {
    const columns = columnsIn(set, features);
    const kept = columns.map((column) => features[column]);
    const distances = folds.flatMap(({ regions, unseen }) =>
      boxDistances(regions, kept)(unseen.map((window) => columns.map((column) => window[column]))),
    );
    return {
      without: features.filter((name) => !kept.includes(name)),
      distance: rounded(yardstickOf(distances)),
    };
  }).sort((first, second) => second.without.length - first.without.length);
  return { formatVersion: 1, corpusHash: hash, credit, yardsticks, ...fitRegions(features, sessions) };
}
