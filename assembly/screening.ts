import {
  coarseRows,
  coarseWindows,
  finalists,
  groups,
  halfNorms,
  k,
  minima,
  paddedRows,
  rowCount,
  scores,
  stride,
  windowNorms,
} from './layout';
import { PADDING_SCORE, QUERY_LENGTH } from './rounding';

/** Scores four queries against every row: |row|²/2 - query·row, which orders rows as distance does. */
export function scoreFour(first: i32): void {
  const step = <usize>stride * 2;
  const start = coarseWindows + <usize>first * step;
  const line = <usize>paddedRows * 4;
  let block = coarseRows;
  for (let offset: usize = 0; offset < line; offset += 32) {
    let a0 = v128.load(halfNorms + offset);
    let a1 = v128.load(halfNorms + offset, 16);
    let b0 = a0;
    let b1 = a1;
    let c0 = a0;
    let c1 = a1;
    let d0 = a0;
    let d1 = a1;
    let query = start;
    do {
      const low = v128.load(block);
      const high = v128.load(block, 16);
      const a = v128.load32_splat(query);
      a0 = i32x4.sub(a0, i32x4.dot_i16x8_s(a, low));
      a1 = i32x4.sub(a1, i32x4.dot_i16x8_s(a, high));
      const b = v128.load32_splat(query + step);
      b0 = i32x4.sub(b0, i32x4.dot_i16x8_s(b, low));
      b1 = i32x4.sub(b1, i32x4.dot_i16x8_s(b, high));
      const c = v128.load32_splat(query + 2 * step);
      c0 = i32x4.sub(c0, i32x4.dot_i16x8_s(c, low));
      c1 = i32x4.sub(c1, i32x4.dot_i16x8_s(c, high));
      const d = v128.load32_splat(query + 3 * step);
      d0 = i32x4.sub(d0, i32x4.dot_i16x8_s(d, low));
      d1 = i32x4.sub(d1, i32x4.dot_i16x8_s(d, high));
      block += 32;
      query += 4;
    } while (query < start + 2 * step);
    storeEight(scores + offset, a0, a1);
    storeEight(scores + offset + line, b0, b1);
    storeEight(scores + offset + 2 * line, c0, c1);
    storeEight(scores + offset + 3 * line, d0, d1);
  }
}

function storeEight(at: usize, low: v128, high: v128): void {
  v128.store(at, low);
  v128.store(at, high, 16);
}

/** A score that at least k rows reach: the k-th lowest of the lowest scores of interleaved groups. */
function boundOfBest(line: usize): i32 {
  const width = <usize>groups * 4;
  const end = line + paddedRows * 4;
  for (let group: usize = 0; group < width; group += 32) {
    let low = i32x4.splat(PADDING_SCORE);
    let high = low;
    for (let at = line + group; at < end; at += width) {
      low = i32x4.min_s(low, v128.load(at));
      high = i32x4.min_s(high, v128.load(at, 16));
    }
    storeEight(minima + group, low, high);
  }
  const none = i32x4.splat(i32.MIN_VALUE);
  let bound = none;
  for (let group: usize = 0; group < width; group += 16) {
    const own = v128.load(minima + group);
    let lower = i32x4.splat(0);
    for (let other: usize = 0; other < width; other += 4) {
      lower = i32x4.sub(lower, i32x4.lt_s(v128.load32_splat(minima + other), own));
    }
    bound = i32x4.max_s(bound, v128.bitselect(own, none, i32x4.lt_s(lower, i32x4.splat(k))));
  }
  bound = i32x4.max_s(bound, i32x4.shuffle(bound, bound, 2, 3, 0, 1));
  return max(i32x4.extract_lane(bound, 0), i32x4.extract_lane(bound, 1));
}

/** Lists, in order, the rows that may be among the k nearest. Returns how many. */
export function listFinalists(query: i32, line: usize): i32 {
  const norm = load<f64>(windowNorms + query * 8) + load<f64>(windowNorms + query * 8, 8);
  if (norm > QUERY_LENGTH * QUERY_LENGTH) {
    for (let row = 0; row < rowCount; row++) store<i32>(finalists + row * 4, row);
    return rowCount;
  }
  // Rounding moves a query and a row by at most half a unit a column, so a distance by √columns.
  // The k-th row may have come that much nearer, and a true winner gone that much farther.
  const reach = sqrt(2 * <f64>boundOfBest(line) + 1 + norm) + 2 * sqrt(<f64>(2 * stride)) + 1;
  const limit = i32x4.splat(<i32>min((reach * reach - norm) / 2 + 2, <f64>PADDING_SCORE));
  let count = 0;
  for (let row = 0; row < paddedRows; row += 16) {
    const at = line + row * 4;
    const low = i16x8.narrow_i32x4_s(i32x4.gt_s(limit, v128.load(at)), i32x4.gt_s(limit, v128.load(at, 16)));
    const high = i16x8.narrow_i32x4_s(
      i32x4.gt_s(limit, v128.load(at, 32)),
      i32x4.gt_s(limit, v128.load(at, 48)),
    );
    let hits = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
    // The first hit is written without a branch, which the processor could not predict.
    do {
      store<i32>(finalists + count * 4, row + ctz(hits));
      count += <i32>(hits !== 0);
      hits &= hits - 1;
    } while (hits);
  }
  return count;
}
