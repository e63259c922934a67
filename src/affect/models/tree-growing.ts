import type { Random } from '../../core/random.ts';

export const LEAF = -1;

/** Nodes in preorder: a split, all of its lower side, then all of its upper side. */
export interface Tree {
  /** The column that a node splits on, or `LEAF`. */
  readonly columns: readonly number[];
  /** A split's cut, which belongs to its lower side, or a leaf's share of rising pairs. */
  readonly values: readonly number[];
}

interface TreeData {
  /** One array a column, with one value a pair. */
  readonly columns: readonly Float64Array[];
  readonly rose: Uint8Array;
}

interface Split {
  readonly column: number;
  readonly cut: number;
  readonly impurity: number;
}

/** Gini impurity, weighted by the number of pairs. */
const impurityOf = (rising: number, count: number): number => (rising * (count - rising)) / count;

/** Grows one extremely randomised tree (Geurts, Ernst and Wehenkel, 2006) on all the pairs. */
export function growTree({ columns, rose }: TreeData, leafSize: number, random: Random): Tree {
  const tries = Math.max(1, Math.floor(Math.sqrt(columns.length)));
  const undrawn = columns.map((_, column) => column);
  const rows = Int32Array.from(rose, (_, row) => row);

  /** The best of random cuts in `tries` columns that vary among these rows. */
  function chooseSplit(start: number, end: number, rising: number): Split | undefined {
    let best: Split | undefined;
    for (let drawn = 0, tried = 0; drawn < undrawn.length && tried < tries; drawn++) {
      const place = drawn + random.int(undrawn.length - drawn);
      const column = undrawn[place];
      undrawn[place] = undrawn[drawn];
      undrawn[drawn] = column;
      const values = columns[column];
      let least = Infinity;
      let most = -Infinity;
      for (let at = start; at < end; at++) {
        const value = values[rows[at]];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      if (least === most) continue;
      tried++;
      const cut = least + random.next() * (most - least);
      let lower = 0;
      let lowerRising = 0;
      for (let at = start; at < end; at++) {
        const isLower = Number(values[rows[at]] <= cut);
        lower += isLower;
        lowerRising += isLower & rose[rows[at]];
      }
      const upper = end - start - lower;
      if (lower < leafSize || upper < leafSize) continue;
      const impurity = impurityOf(lowerRising, lower) + impurityOf(rising - lowerRising, upper);
      if (!best || impurity < best.impurity) best = { column, cut, impurity };
    }
    return best;
  }

  /** Moves the lower side to the front, and gives where the upper side starts. */
  function partition(start: number, end: number, { column, cut }: Split): number {
    let middle = start;
    for (let at = start; at < end; at++) {
      const row = rows[at];
      if (columns[column][row] > cut) continue;
      rows[at] = rows[middle];
      rows[middle++] = row;
    }
    return middle;
  }

  const tree = { columns: [] as number[], values: [] as number[] };
  const waiting = [[0, rows.length]];
  for (let span = waiting.pop(); span; span = waiting.pop()) {
    const [start, end] = span;
    const count = end - start;
    let rising = 0;
    for (let at = start; at < end; at++) rising += rose[rows[at]];
    const split =
      rising > 0 && rising < count && count >= 2 * leafSize ? chooseSplit(start, end, rising) : undefined;
    tree.columns.push(split ? split.column : LEAF);
    tree.values.push(split ? split.cut : rising / count);
    if (!split) continue;
    const middle = partition(start, end, split);
    waiting.push([middle, end], [start, middle]);
  }
  return tree;
}
