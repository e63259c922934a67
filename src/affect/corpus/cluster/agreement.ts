import { sum } from 'simple-statistics';

/** How new clusters compare with those that a corpus had. */
export interface Agreement {
  /** 1 for the same grouping, and 0 on average for an unrelated one. */
  readonly adjustedRandIndex: number;
  /** The players who had a cluster. */
  readonly players: number;
  readonly previous: readonly string[];
  /** Players in each new cluster (rows) and each of `previous` (columns). */
  readonly table: readonly (readonly number[])[];
}

const pairsIn = (counts: readonly number[]): number => sum(counts.map((count) => (count * (count - 1)) / 2));

/** `groups` holds the previous cluster of each member of each new one. It takes two players to compare. */
export function agreementOf(groups: readonly (readonly (string | undefined)[])[]): Agreement | null {
  const known = groups.flat().filter((cluster) => cluster !== undefined);
  if (known.length < 2) return null;
  const previous = [...new Set(known)].sort(new Intl.Collator('en', { numeric: true }).compare);
  const table = groups.map((group) => previous.map((name) => group.filter((each) => each === name).length));
  const inNew = pairsIn(table.map((row) => sum(row)));
  const inPrevious = pairsIn(previous.map((_, column) => sum(table.map((row) => row[column]))));
  const inBoth = pairsIn(table.flat());
  const byChance = (inNew * inPrevious) / pairsIn([known.length]);
  const most = (inNew + inPrevious) / 2;
  const adjustedRandIndex = inBoth === most ? 1 : (inBoth - byChance) / (most - byChance);
  return { adjustedRandIndex, players: known.length, previous, table };
}
