/** The most queries that one search answers. The kernel needs a multiple of 4. */
export const BATCH = 64;

export interface SearchSize {
  readonly rowCount: number;
  /** The values a window takes up: its features, and a zero if their number is odd. */
  readonly stride: number;
  readonly k: number;
}

/** Finds the k nearest rows by Euclidean distance, in buffers of its own. Of tied rows the earlier wins. */
export interface NeighbourSearch {
  readonly kernel: 'simd' | 'plain';
  /** Room for BATCH + 1 windows. Query i is windows i and i + 1. */
  readonly windows: Float64Array;
  /** For each query, its k rows, nearest first. */
  readonly nearest: Int32Array;
  /** Their squared distances. */
  readonly squares: Float64Array;
  run(queries: number): void;
}

/** Writes the stored rows, each of two windows, into the search's own buffer. */
export type FillRows = (rows: Float64Array) => void;
