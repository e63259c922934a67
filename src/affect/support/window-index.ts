import type { Windows } from '../../core/evaluator.ts';
import { plainSearch } from '../models/plain-search.ts';
import { createScaler, rangesOf } from '../models/scaling.ts';
import { BATCH, type FillRows } from '../models/search.ts';
import { simdSearch } from '../models/simd-search.ts';

/** Enough that one of them is nearly always of another group. */
const NEIGHBOURS = 4;

/** Exact Euclidean distances to stored windows, with each feature scaled to its range among them. */
interface WindowIndex {
  /** For each window, the distance to the nearest stored one. */
  nearest(windows: Windows): number[];
  /** For each of the stored rows named, the distance to the nearest row of another group. */
  nearestOutside(rows: readonly number[], groupOf: readonly number[]): number[];
}

export function indexWindows(features: readonly string[], stored: Windows): WindowIndex {
  const scale = createScaler(features, rangesOf(stored));
  // The search compares pairs, so a window goes in as a pair of halves and every second query is unused.
  const stride = 2 * Math.ceil(features.length / 4);
  const width = 2 * stride;
  const k = Math.min(NEIGHBOURS, stored.length);
  const size = { rowCount: stored.length, stride, k };
  let scaled: Float64Array = new Float64Array();
  const fill: FillRows = (rows) => {
    for (let row = 0; row < stored.length; row++) scale(stored[row], rows, row * width);
    scaled = rows;
  };
  const search = simdSearch(size, fill) ?? plainSearch(size, fill);

  /** `read` is told where in the search's results a window's neighbours begin. */
  function query(windows: Windows, read: (first: number, index: number) => number): number[] {
    const distances: number[] = [];
    for (let start = 0; start < windows.length; start += BATCH / 2) {
      const count = Math.min(BATCH / 2, windows.length - start);
      for (let at = 0; at < count; at++) scale(windows[start + at], search.windows, at * width);
      search.run(2 * count - 1);
      for (let at = 0; at < count; at++) distances.push(Math.sqrt(read(2 * at * k, start + at)));
    }
    return distances;
  }

  function scanOutside(row: number, groupOf: readonly number[]): number {
    const values = scaled;
    let least = Infinity;
    for (let other = 0; other < stored.length; other++) {
      if (groupOf[other] === groupOf[row]) continue;
      let square = 0;
      for (let at = 0; at < width && square < least; at++) {
        const gap = values[row * width + at] - values[other * width + at];
        square += gap * gap;
      }
      if (square < least) least = square;
    }
    return least;
  }

  return {
    nearest: (windows) => query(windows, (first) => search.squares[first]),
    nearestOutside: (rows, groupOf) =>
      query(
        rows.map((row) => stored[row]),
        (first, index) => {
          for (let at = first; at < first + k; at++) {
            if (groupOf[search.nearest[at]] !== groupOf[rows[index]]) return search.squares[at];
          }
          return scanOutside(rows[index], groupOf);
        },
      ),
  };
}
