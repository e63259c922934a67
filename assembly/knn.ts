// Exact nearest neighbours in two steps. 16-bit integers, eight products an instruction, rule out
// every row that cannot win; the few that remain are ranked in float64.
// src/affect/models/simd-search.ts drives it.

import { finalists, k, nearest, paddedRows, rows, scores, squares, stride, windows } from './layout';
import { roundWindow } from './rounding';
import { listFinalists, scoreFour } from './screening';

export { layOut, nearestAt, rowsAt, squaresAt, windowsAt } from './layout';
export { prepare } from './rounding';

/** Sums in the same order as plain-search.ts, so that both give the same bits. */
function squaredDistance(query: usize, row: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (let at: usize = 0; at < <usize>stride * 16; at += 32) {
    const first = f64x2.sub(v128.load(query + at), v128.load(row + at));
    const second = f64x2.sub(v128.load(query + at, 16), v128.load(row + at, 16));
    low = f64x2.add(low, f64x2.mul(first, first));
    high = f64x2.add(high, f64x2.mul(second, second));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

function rankFinalists(query: i32, count: i32): void {
  const best = nearest + query * k * 4;
  const bestSquares = squares + query * k * 8;
  for (let index = 0; index < count; index++) {
    const row = load<i32>(finalists + index * 4);
    const square = squaredDistance(windows + query * stride * 8, rows + row * stride * 16);
    if (index >= k && square >= load<f64>(bestSquares + (k - 1) * 8)) continue;
    let place = min(index, k - 1);
    for (; place > 0 && load<f64>(bestSquares + (place - 1) * 8) > square; place--) {
      store<f64>(bestSquares + place * 8, load<f64>(bestSquares + (place - 1) * 8));
      store<i32>(best + place * 4, load<i32>(best + (place - 1) * 4));
    }
    store<f64>(bestSquares + place * 8, square);
    store<i32>(best + place * 4, row);
  }
}

/** Finds the neighbours of `count` queries; query i is windows i and i + 1. */
export function search(count: i32): void {
  for (let window = 0; window <= count; window++) roundWindow(window);
  for (let query = 0; query < count; query++) {
    if ((query & 3) === 0) scoreFour(query);
    rankFinalists(query, listFinalists(query, scores + (query & 3) * paddedRows * 4));
  }
}
