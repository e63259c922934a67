// Exact nearest neighbours in two steps. 16-bit integers, eight products an instruction, rule out
// every row that cannot win; the few that remain are ranked in float64.
// src/affect/models/simd-search.ts drives it.

let rowCount = 0;
let paddedRows = 0;
let stride = 0;
let k = 0;
let groups = 0;
let scale: f64 = 0;
let centre: usize = 0;
let rows: usize = 0;
let coarseRows: usize = 0;
let halfNorms: usize = 0;
let windows: usize = 0;
let coarseWindows: usize = 0;
let windowNorms: usize = 0;
let scores: usize = 0;
let minima: usize = 0;
let finalists: usize = 0;
let nearest: usize = 0;
let squares: usize = 0;

/** Rows are scaled to this length and queries may reach the next, so that no score overflows 32 bits. */
const ROW_LENGTH: f64 = 8192;
const QUERY_LENGTH: f64 = 200000;
const PADDING_SCORE = i32.MAX_VALUE;

let used: usize = 0;

/** Takes zeroed memory, which lives as long as the instance. */
function reserve(bytes: i32): usize {
  const start = used;
  used += (<usize>bytes + 63) & ~63;
  const missing = <i32>((used + 0xffff) >>> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return start;
}

/** `windowStride` is even. A row or a query is two windows; a batch has a multiple of 4 queries. */
export function layOut(count: i32, windowStride: i32, neighbours: i32, batch: i32): void {
  rowCount = count;
  paddedRows = (count + 15) & ~15;
  stride = windowStride;
  k = neighbours;
  groups = min((2 * k + 15) & ~15, paddedRows);
  centre = reserve(stride * 8);
  rows = reserve(count * stride * 16);
  coarseRows = reserve(paddedRows * stride * 4);
  halfNorms = reserve(paddedRows * 4);
  windows = reserve((batch + 1) * stride * 8);
  coarseWindows = reserve((batch + 1) * stride * 2);
  windowNorms = reserve((batch + 1) * 8);
  scores = reserve(4 * paddedRows * 4);
  minima = reserve(groups * 4);
  finalists = reserve((paddedRows + 1) * 4);
  nearest = reserve(batch * k * 4);
  squares = reserve(batch * k * 8);
}

export function rowsAt(): usize {
  return rows;
}
export function windowsAt(): usize {
  return windows;
}
export function nearestAt(): usize {
  return nearest;
}
export function squaresAt(): usize {
  return squares;
}

function centred(row: i32, column: i32): f64 {
  return load<f64>(rows + (row * 2 * stride + column) * 8) - load<f64>(centre + (column % stride) * 8);
}

/** Rounds the rows to 16 bits, in blocks of 8 rows that hold two columns of each row at a time. */
export function prepare(): void {
  for (let cell = 0; cell < rowCount * 2 * stride; cell++) {
    const at = centre + (cell % stride) * 8;
    store<f64>(at, load<f64>(at) + load<f64>(rows + cell * 8) / (2 * rowCount));
  }
  let longest: f64 = 0.25;
  for (let row = 0; row < rowCount; row++) {
    let norm: f64 = 0;
    for (let column = 0; column < 2 * stride; column++) norm += centred(row, column) * centred(row, column);
    longest = max(longest, norm);
  }
  scale = ROW_LENGTH / sqrt(longest);
  for (let row = 0; row < rowCount; row++) {
    const first = coarseRows + (row >> 3) * stride * 32 + (row & 7) * 4;
    let norm = 0;
    for (let column = 0; column < 2 * stride; column++) {
      const value = <i32>Math.round(centred(row, column) * scale);
      store<i16>(first + (column >> 1) * 32 + (column & 1) * 2, value);
      norm += value * value;
    }
    store<i32>(halfNorms + row * 4, norm >> 1);
  }
  for (let row = rowCount; row < paddedRows; row++) store<i32>(halfNorms + row * 4, PADDING_SCORE);
}

/** Rounds a window to 16 bits and notes its squared length, which is infinite if it does not fit. */
function roundWindow(window: i32): void {
  const factor = f64x2.splat(scale);
  // Adding this leaves the nearest whole number in the low bits of a double.
  const shift = f64x2.splat(6755399441055744);
  const from = windows + window * stride * 8;
  const to = coarseWindows + window * stride * 2;
  let norm = f64x2.splat(0);
  let largest = norm;
  for (let column = 0; column < stride; column += 2) {
    const value = f64x2.mul(f64x2.sub(v128.load(from + column * 8), v128.load(centre + column * 8)), factor);
    const shifted = f64x2.add(value, shift);
    const rounded = f64x2.sub(shifted, shift);
    const square = f64x2.mul(rounded, rounded);
    norm = f64x2.add(norm, square);
    largest = f64x2.pmax(largest, square);
    v128.store_lane<i16>(to + column * 2, shifted, 0);
    v128.store_lane<i16>(to + column * 2 + 2, shifted, 4);
  }
  const overflows = v128.any_true(f64x2.gt(largest, f64x2.splat(32767 * 32767)));
  store<f64>(windowNorms + window * 8, overflows ? Infinity : sumLanes(norm));
}

function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Scores four queries against every row: |row|²/2 - query·row, which orders rows as distance does. */
function scoreFour(first: i32): void {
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
function listFinalists(query: i32, line: usize): i32 {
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
  return sumLanes(f64x2.add(low, high));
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
