import { bradleyTerry } from './bradley-terry.ts';
import type { Preference } from './read.ts';

export const ORDER_METHODS = ['wins', 'bradley-terry'] as const;
export type OrderMethod = (typeof ORDER_METHODS)[number];

export interface OrderedItem {
  readonly id: string;
  readonly score: number;
  readonly wins: number;
  readonly losses: number;
}

/** Highest score first; ties go by id, so that the order of a file's rows does not matter. */
export const byScore = (a: { id: string; score: number }, b: { id: string; score: number }): number =>
  b.score - a.score || Number(a.id > b.id) - Number(a.id < b.id);

/** The global order. By `wins`, a score is (wins - losses) / (wins + losses), with repeats counted. */
export function orderOf(pairs: readonly Preference[], method: OrderMethod = 'wins'): OrderedItem[] {
  const tallies = new Map<string, { wins: number; losses: number }>();
  const count = (id: string, result: 'wins' | 'losses'): void => {
    const tally = tallies.get(id) ?? { wins: 0, losses: 0 };
    tally[result]++;
    tallies.set(id, tally);
  };
  for (const { preferred, other } of pairs) {
    count(preferred, 'wins');
    count(other, 'losses');
  }
  const strengths = method === 'bradley-terry' ? bradleyTerry(pairs) : undefined;
  return [...tallies]
    .map(([id, { wins, losses }]) => ({
      id,
      score: strengths?.get(id) ?? (wins - losses) / (wins + losses),
      wins,
      losses,
    }))
    .sort(byScore);
}

/** How many groups the items form that no chain of comparisons joins. */
export function groupCount(pairs: readonly Preference[]): number {
  const groups = new Map<string, string[]>();
  for (const { preferred, other } of pairs) {
    const [a, b] = [preferred, other].map((id) => groups.get(id) ?? [id]);
    if (a === b) continue;
    const [large, small] = a.length < b.length ? [b, a] : [a, b];
    groups.set(large[0], large);
    for (const id of small) {
      large.push(id);
      groups.set(id, large);
    }
  }
  return new Set(groups.values()).size;
}
