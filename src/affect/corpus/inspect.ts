import type { Corpus, MissingValues, Session } from './corpus.ts';
import { countPairs, DEFAULT_THRESHOLD, type PairCounts } from './pairs.ts';
import { clustersOf } from './select.ts';

interface Sizes {
  readonly players: number;
  readonly windows: number;
  readonly pairs: PairCounts;
}

export interface ClusterSummary extends Sizes {
  readonly cluster: string;
  readonly name?: string;
}

export interface CorpusSummary extends Sizes {
  readonly name: string;
  readonly hash: string;
  readonly modelLabelled: boolean;
  readonly credit?: string;
  readonly sessions: number;
  readonly features: readonly string[];
  readonly ignored: readonly string[];
  readonly label?: string;
  readonly scaled: boolean;
  readonly windowSeconds?: number;
  readonly missing: MissingValues;
  readonly threshold: number;
  readonly clusters: readonly ClusterSummary[];
}

function sizesOf(sessions: readonly Session[], threshold: number): Sizes {
  return {
    players: new Set(sessions.map((session) => session.player)).size,
    windows: sessions.reduce((sum, session) => sum + session.windows.length, 0),
    pairs: countPairs(sessions, threshold),
  };
}

export function inspectCorpus(corpus: Corpus, threshold: number = DEFAULT_THRESHOLD): CorpusSummary {
  return {
    name: corpus.name,
    hash: corpus.hash,
    modelLabelled: corpus.modelLabelled,
    credit: corpus.credit,
    ...sizesOf(corpus.sessions, threshold),
    sessions: corpus.sessions.length,
    features: corpus.features,
    ignored: corpus.ignored ?? [],
    label: corpus.label,
    scaled: corpus.scaled ?? false,
    windowSeconds: corpus.windowSeconds,
    missing: corpus.missing ?? { cells: 0, windows: 0, columns: {} },
    threshold,
    clusters: clustersOf(corpus).map(({ sessions, ...cluster }) => ({
      ...cluster,
      ...sizesOf(sessions, threshold),
    })),
  };
}
