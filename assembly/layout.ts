// The sizes and memory regions of one search. A row or a query is two windows side by side.

export let rowCount = 0;
/** A multiple of 16. */
export let paddedRows = 0;
/** The values in a window: an even number. */
export let stride = 0;
export let k = 0;
/** A multiple of 16, and at least k. */
export let groups = 0;

/** f64: each feature's mean. */
export let centre: usize = 0;
/** f64, written by the caller. */
export let rows: usize = 0;
/** i16, in blocks of 8 rows that hold two columns of each row at a time. */
export let coarseRows: usize = 0;
/** i32: half of each coarse row's squared length. */
export let halfNorms: usize = 0;
/** f64, written by the caller. */
export let windows: usize = 0;
/** i16. */
export let coarseWindows: usize = 0;
/** f64: each coarse window's squared length. */
export let windowNorms: usize = 0;
/** i32: a line of `paddedRows` for each of four queries. */
export let scores: usize = 0;
/** i32: each group's lowest score. */
export let minima: usize = 0;
/** i32: row numbers. */
export let finalists: usize = 0;
/** i32: k row numbers a query, read by the caller. */
export let nearest: usize = 0;
/** f64: their squared distances. */
export let squares: usize = 0;

let used: usize = 0;

/** Takes zeroed memory, which lives as long as the instance. */
function reserve(bytes: i32): usize {
  const start = used;
  used += (<usize>bytes + 63) & ~63;
  const missing = <i32>((used + 0xffff) >>> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return start;
}

/** `batch`, the most queries in one search, is a multiple of 4. */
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
