import {
  centre,
  coarseRows,
  coarseWindows,
  halfNorms,
  paddedRows,
  rowCount,
  rows,
  stride,
  windowNorms,
  windows,
} from './layout';

/** Rows are scaled to this length and queries may reach the next, so that no score overflows 32 bits. */
const ROW_LENGTH: f64 = 8192;
export const QUERY_LENGTH: f64 = 200000;
export const PADDING_SCORE = i32.MAX_VALUE;

let scale: f64 = 0;

function centred(row: i32, column: i32): f64 {
  return load<f64>(rows + (row * 2 * stride + column) * 8) - load<f64>(centre + (column % stride) * 8);
}

/** Rounds the rows to 16 bits. */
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
export function roundWindow(window: i32): void {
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
  store<f64>(
    windowNorms + window * 8,
    overflows ? Infinity : f64x2.extract_lane(norm, 0) + f64x2.extract_lane(norm, 1),
  );
}
