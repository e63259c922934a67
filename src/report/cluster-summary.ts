import type { Agreement } from '../affect/corpus/cluster/agreement.ts';
import type { Linkage } from '../affect/corpus/cluster/linkage.ts';
import { resample } from '../core/trace.ts';
import { type Estimate, meanInterval } from '../experiment/statistics/interval.ts';
import type { Sheet } from './sheet.ts';

const POINTS = 41;

export interface PlayerCluster {
  /** Its value in the cluster column. */
  readonly cluster: string;
  readonly players: readonly string[];
  /** The mean with its 95% interval, at even steps from a session's start to its end. */
  readonly label: readonly Estimate[];
  readonly score: readonly Estimate[] | null;
}

export interface Clustering {
  readonly corpus: string;
  readonly hash: string;
  readonly credit?: string;
  readonly linkage: Linkage;
  readonly modelLabelled: boolean;
  readonly labelColumn: string;
  /** Whether each session's labels were stretched to 0..1. */
  readonly scaled: boolean;
  readonly scoreColumn: string | null;
  readonly clusters: readonly PlayerCluster[];
  readonly agreement: Agreement | null;
  readonly notices: readonly string[];
}

export function meanTrace(curves: readonly (readonly number[])[]): Estimate[] {
  const aligned = curves.map((curve) => resample(curve, POINTS));
  return Array.from({ length: POINTS }, (_, point) => meanInterval(aligned.map((curve) => curve[point])));
}

/** Each cluster's size, and how many of its players each previous cluster held. */
export function clusterSheet({ clusters, agreement }: Clustering): Sheet {
  return {
    title: 'Players in each cluster',
    caption: agreement
      ? `Adjusted Rand index against the previous clusters: ${agreement.adjustedRandIndex.toFixed(3)} over ${agreement.players} players (1 is the same grouping, 0 is chance).`
      : 'The corpus had no clusters to compare with.',
    columns: ['Cluster', 'Players', ...(agreement?.previous ?? []).map((name) => `Was ${name}`)],
    labels: 1,
    rows: clusters.map(({ cluster, players }, row) =>
      [cluster, players.length, ...(agreement?.table[row] ?? [])].map((cell) => ({ text: String(cell) })),
    ),
  };
}
