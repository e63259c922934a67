import { InputError, quote } from '../../core/errors.ts';
import { itemsOf, type Pair } from './pairs.ts';
import type { Vector } from './utility.ts';

const LEAST_PAIRS = 10;
/** Kernels hold a number for every two items. */
const MOST = { items: 2000, pairs: 100_000, features: 10_000 };

/** Judged items of any kind, each with a value for every name in `names`. */
export interface RankingData {
  readonly names: readonly string[];
  readonly items: ReadonlyMap<string, Vector>;
  readonly pairs: readonly { readonly preferred: string; readonly other: string }[];
}

export interface NumberedData {
  readonly names: readonly string[];
  readonly rows: readonly Vector[];
  readonly pairs: readonly Pair[];
}

/** Keeps only the items that the pairs name, and numbers them afresh. */
export function restrictTo(
  { names, rows }: Omit<NumberedData, 'pairs'>,
  pairs: readonly Pair[],
): NumberedData {
  const items = itemsOf(pairs);
  const numbers = new Int32Array(rows.length);
  for (const [number, item] of items.entries()) numbers[item] = number;
  return {
    names,
    rows: items.map((item) => rows[item]),
    pairs: pairs.map(([preferred, other]) => [numbers[preferred], numbers[other]]),
  };
}

export function numbered({ names, items, pairs }: RankingData): NumberedData {
  if (names.length === 0) throw new InputError('A ranker needs features. Give at least one.');
  const numbers = new Map<string, number>();
  const rows: Vector[] = [];
  const numberOf = (id: string): number => {
    const known = numbers.get(id);
    if (known !== undefined) return known;
    const row = items.get(id);
    if (row?.length !== names.length || !row.every(Number.isFinite))
      throw new InputError(`${quote(id)} needs a finite number for each of the ${names.length} features.`);
    numbers.set(id, rows.length);
    return rows.push(row) - 1;
  };
  const usable = pairs
    .filter(({ preferred, other }) => preferred !== other)
    .map(({ preferred, other }): Pair => [numberOf(preferred), numberOf(other)]);
  if (usable.length < LEAST_PAIRS)
    throw new InputError(
      `A ranker needs at least ${LEAST_PAIRS} preferences, but has ${usable.length}. Collect more.`,
    );
  const sizes = { items: rows.length, pairs: usable.length, features: names.length };
  for (const what of ['items', 'pairs', 'features'] as const) {
    if (sizes[what] > MOST[what])
      throw new InputError(
        `A ranker takes up to ${MOST[what]} ${what}, not ${sizes[what]}. Train on a sample.`,
      );
  }
  return { names, rows, pairs: usable };
}
