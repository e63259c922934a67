import { sampleCorrelation } from 'simple-statistics';

type Scored = readonly { readonly id: string; readonly score: number }[];

export interface Agreement {
  /** How many items both orders hold. */
  readonly items: number;
  /** Kendall's tau-b. Null, like `spearman`, if either order ties all shared items. */
  readonly kendall: number | null;
  readonly spearman: number | null;
}

/** Ranks from 0, lowest first; tied values share their mean rank. */
export function midRanks(values: readonly number[]): number[] {
  const spans = new Map<number, [number, number]>();
  for (const [rank, value] of values.toSorted((a, b) => a - b).entries())
    spans.set(value, [spans.get(value)?.[0] ?? rank, rank]);
  return values.map((value) => {
    const [first, last] = spans.get(value) ?? [0, 0];
    return (first + last) / 2;
  });
}

function untiedPairs(values: readonly number[]): number {
  const seen = new Map<number, number>();
  return values.reduce((sum, value, index) => {
    const same = seen.get(value) ?? 0;
    seen.set(value, same + 1);
    return sum + index - same;
  }, 0);
}

/** Concordant less discordant pairs of mid-ranks, in n log n with a Fenwick tree. */
function concordance(x: readonly number[], y: readonly number[]): number {
  const tree = new Int32Array(2 * y.length + 1);
  const countUpTo = (slot: number): number => (slot > 0 ? tree[slot] + countUpTo(slot & (slot - 1)) : 0);
  const order = x.map((_, index) => index).sort((a, b) => x[a] - x[b]);
  let [sum, entered] = [0, 0];
  for (const index of order) {
    for (; x[order[entered]] < x[index]; entered++)
      for (let slot = 2 * y[order[entered]] + 1; slot < tree.length; slot += slot & -slot) tree[slot]++;
    sum += countUpTo(2 * y[index]) - (entered - countUpTo(2 * y[index] + 1));
  }
  return sum;
}

/** How far two orders agree on the items that they share. */
export function agreementOf(first: Scored, second: Scored): Agreement {
  const scores = new Map(second.map(({ id, score }) => [id.toLowerCase(), score]));
  const shared = first.filter(({ id }) => scores.has(id.toLowerCase()));
  const x = midRanks(shared.map(({ score }) => score));
  const y = midRanks(shared.map(({ id }) => scores.get(id.toLowerCase()) ?? 0));
  const scale = Math.sqrt(untiedPairs(x) * untiedPairs(y));
  if (scale === 0) return { items: shared.length, kendall: null, spearman: null };
  return { items: shared.length, kendall: concordance(x, y) / scale, spearman: sampleCorrelation(x, y) };
}
