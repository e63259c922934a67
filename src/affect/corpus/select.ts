import { InputError, quote, unknownName } from '../../core/errors.ts';
import { columnKey } from '../../io/table.ts';
import type { Corpus, Session } from './corpus.ts';

export interface Cluster {
  /** Its value in the cluster column. */
  readonly cluster: string;
  readonly name?: string;
  readonly sessions: Session[];
}

/** The corpus's clusters, sorted by value. */
export function clustersOf(corpus: Corpus): Cluster[] {
  const names = new Map(Object.entries(corpus.clusterNames ?? {}).map(([name, value]) => [value, name]));
  const clusters = new Map<string, Cluster>();
  for (const session of corpus.sessions) {
    const { cluster } = session;
    if (cluster === undefined) continue;
    const entry = clusters.get(cluster) ?? { cluster, name: names.get(cluster), sessions: [] };
    entry.sessions.push(session);
    clusters.set(cluster, entry);
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...clusters.values()].sort((first, second) => compare(first.cluster, second.cluster));
}

/** Keeps the players of one cluster: `all`, a value of the cluster column, or a cluster's name. */
export function selectCluster(corpus: Corpus, cluster: string): Corpus {
  const given = cluster.trim();
  const wanted = given.toLowerCase();
  if (wanted === 'all') return corpus;
  const clusters = clustersOf(corpus);
  if (clusters.length === 0)
    throw new InputError(
      `${corpus.name} has no clusters, so there is no cluster ${quote(cluster)}. Choose all, or add a Cluster column.`,
    );
  const found =
    clusters.find((entry) => entry.cluster === given) ??
    clusters.find(
      (entry) =>
        entry.name === wanted ||
        entry.cluster.toLowerCase() === wanted ||
        (given !== '' && Number(entry.cluster) === Number(given)),
    );
  if (found) return { ...corpus, sessions: found.sessions };
  throw unknownName(`cluster of ${corpus.name}`, cluster, [
    'all',
    ...clusters.map((entry) => entry.cluster),
    ...clusters.flatMap((entry) => entry.name ?? []),
  ]);
}

/** A name's key without the mark that AGAIN puts before it. */
export const bareKey = (name: string): string =>
  columnKey(name.replace(/^\s*\[(control|output|general|string)\]/i, ''));

/** For each wanted name, its index in `available`, or -1. Case, word separators and marks do not count. */
export function matchColumns(wanted: readonly string[], available: readonly string[]): number[] {
  const indices = new Map<string, number>();
  for (const keyOf of [columnKey, bareKey])
    available.map(keyOf).forEach((key, index) => {
      if (!indices.has(key)) indices.set(key, index);
    });
  return wanted.map((name) => indices.get(columnKey(name)) ?? indices.get(bareKey(name)) ?? -1);
}

/** Keeps those of `names` that the corpus has, in the order of `names` and in the corpus's own spelling. */
export function selectFeatures(corpus: Corpus, names: readonly string[]): Corpus {
  const kept = [...new Set(matchColumns(names, corpus.features))].filter((index) => index >= 0);
  if (kept.length === 0)
    throw new InputError(
      `${corpus.name} has none of the features that are needed. Use a corpus of this game, with some of: ${names.join(', ')}.`,
    );
  return {
    ...corpus,
    features: kept.map((index) => corpus.features[index]),
    sessions: corpus.sessions.map((session) => ({
      ...session,
      windows: session.windows.map((window) => kept.map((index) => window[index])),
    })),
  };
}
