import { BATCH, type FillRows, type NeighbourSearch, type SearchSize } from './search.ts';

/** Sums in the same order as assembly/knn.ts, so that both give the same bits. Gives up at `limit`. */
function squaredDistance(
  queries: Float64Array,
  query: number,
  rows: Float64Array,
  row: number,
  width: number,
  limit: number,
): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let at = 0; at < width; at += 4) {
    const a = queries[query + at] - rows[row + at];
    const b = queries[query + at + 1] - rows[row + at + 1];
    const c = queries[query + at + 2] - rows[row + at + 2];
    const d = queries[query + at + 3] - rows[row + at + 3];
    first += a * a;
    second += b * b;
    third += c * c;
    fourth += d * d;
    if (first + third + (second + fourth) >= limit) break;
  }
  return first + third + (second + fourth);
}

export function plainSearch({ rowCount, stride, k }: SearchSize, fill: FillRows): NeighbourSearch {
  const width = 2 * stride;
  const rows = new Float64Array(rowCount * width);
  const windows = new Float64Array((BATCH + 1) * stride);
  const nearest = new Int32Array(BATCH * k);
  const squares = new Float64Array(BATCH * k);
  fill(rows);

  function run(queries: number): void {
    for (let query = 0; query < queries; query++) {
      const first = query * k;
      for (let row = 0; row < rowCount; row++) {
        const limit = row < k ? Infinity : squares[first + k - 1];
        const square = squaredDistance(windows, query * stride, rows, row * width, width, limit);
        if (square >= limit) continue;
        let place = first + Math.min(row, k - 1);
        for (; place > first && squares[place - 1] > square; place--) {
          squares[place] = squares[place - 1];
          nearest[place] = nearest[place - 1];
        }
        squares[place] = square;
        nearest[place] = row;
      }
    }
  }
  return { kernel: 'plain', windows, nearest, squares, run };
}
