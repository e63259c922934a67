import type { DescribedModel, Support } from '../../core/affect-model.ts';
import type { Windows } from '../../core/evaluator.ts';
import { Random } from '../../core/random.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { indexWindows } from './window-index.ts';
import { YARDSTICK_NAME, yardstickOf } from './yardstick.ts';

/** The yardstick is measured on this many windows, so that building takes linear time. */
const SAMPLE = 512;
/** Where players cannot be told apart, this many unbroken stretches stand in for them. */
const STRETCHES = 10;

function lazily(build: () => Support): () => Support {
  let support: Support | undefined;
  return () => {
    support ??= build();
    return support;
  };
}

function stretchesOf(windows: Windows): number[] {
  return windows.map((_, row) => Math.floor((row * STRETCHES) / windows.length));
}

/** One row from each of `SAMPLE` equal parts, which spreads the sample evenly over the players. */
function sampleRows(count: number): number[] {
  const random = new Random(0, 'support');
  const size = Math.min(SAMPLE, count);
  const edge = (part: number): number => Math.floor((part * count) / size);
  return Array.from({ length: size }, (_, part) => edge(part) + random.int(edge(part + 1) - edge(part)));
}

function measure(
  features: readonly string[],
  played: Windows,
  groupOf: readonly number[],
  method: string,
): Support {
  const index = indexWindows(features, played);
  const yardstick = yardstickOf(index.nearestOutside(sampleRows(played.length), groupOf));
  return { distances: (windows) => index.nearest(windows).map((distance) => distance / yardstick), method };
}

/** Support by every window of the training players. A model with features of its own making has none. */
export function corpusSupport(training: Corpus, features: readonly string[]): DescribedModel['support'] {
  const columns = features.map((name) => training.features.indexOf(name));
  if (columns.length === 0 || columns.includes(-1)) return undefined;
  return lazily(() => {
    const players = new Map<string, number>();
    const played: number[][] = [];
    const playerOf: number[] = [];
    for (const { player, windows } of training.sessions) {
      const number = players.get(player) ?? players.size;
      for (const window of windows) {
        players.set(player, number);
        played.push(columns.map((column) => window[column]));
        playerOf.push(number);
      }
    }
    const alone = players.size === 1;
    const between = alone ? "stretches of the one player's play" : 'players';
    return measure(
      features,
      played,
      alone ? stretchesOf(played) : playerOf,
      `Distance to the nearest window of the training players, where 1 is the ${YARDSTICK_NAME} of that distance between ${between}.`,
    );
  });
}

/** Support by the pairs that a saved knn keeps, which are in their players' order but name none. */
export function savedPairsSupport(parameters: unknown): DescribedModel['support'] {
  const { features, pairs } = parameters as {
    features: readonly string[];
    pairs: readonly { earlier: number[]; later: number[] }[];
  };
  return lazily(() => {
    const played = pairs.flatMap(({ earlier, later }) => [earlier, later]);
    return measure(
      features,
      played,
      stretchesOf(played),
      `Distance to the nearest window that the saved model keeps, where 1 is the ${YARDSTICK_NAME} of that distance between ${STRETCHES} parts of them.`,
    );
  });
}
