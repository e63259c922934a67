import { join } from 'node:path';
import { z } from 'zod';
import { agreementOf } from '../affect/corpus/cluster/agreement.ts';
import { clusteredCsv, clusteredManifest, clusterName } from '../affect/corpus/cluster/clustered-table.ts';
import { findScore, playerCurves } from '../affect/corpus/cluster/curves.ts';
import { groupPlayers } from '../affect/corpus/cluster/group.ts';
import { LINKAGES, type Linkage } from '../affect/corpus/cluster/linkage.ts';
import { readSource, type Source } from '../affect/corpus/cluster/source.ts';
import type { LoadOptions } from '../affect/corpus/load.ts';
import { parseOption } from '../core/options.ts';
import { stamp } from '../io/json.ts';
import { writeNew } from '../io/write.ts';
import { type Clustering, meanTrace } from '../report/cluster-summary.ts';
import { type Output, openOutput } from './output.ts';
import { checkRequest, READING_KEYS } from './request.ts';

const MAX_CLUSTERS = 100;

export interface ClusterRequest extends LoadOptions {
  /** A file, or a fetched corpus's name. */
  readonly corpus: string;
  /** How many groups to make. */
  readonly count: number;
  /** The score column, or `none`. By default it is found by its name. */
  readonly score?: string;
  readonly linkage?: Linkage;
  readonly out?: Output;
}

export interface ClusterResult extends Clustering {
  /** When `out` asked for them. `file` is the clustered corpus's manifest, to be given as `corpus`. */
  readonly folder?: string;
  readonly file?: string;
  readonly report?: string;
}

async function save(
  clustering: Clustering,
  source: Source,
  csv: string,
  out: Output,
): Promise<Pick<ClusterResult, 'folder' | 'file' | 'report'>> {
  const { clusterPicture, clusterReport } = await import('../report/cluster-report.ts');
  const { svgToPng } = await import('../report/png.ts');
  const svg = clusterPicture(clustering);
  const png = await svgToPng(svg);
  const folder = await openOutput({ out }, 'clusters', { resumable: false });
  if (!folder) return {};
  const write = async (name: string, data: string | Uint8Array): Promise<string> => {
    const file = join(folder.path, name);
    await writeNew(file, data);
    return file;
  };
  try {
    const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
    await write('corpus.csv', csv);
    await write('clusters.svg', svg);
    await write('clusters.png', png);
    await write('clusters.json', asJson(stamp('clusters', 1, clustering)));
    return {
      folder: folder.path,
      file: await write('corpus.json', asJson(stamp('corpus', 1, clusteredManifest(source, 'corpus.csv')))),
      report: await write('report.html', clusterReport(clustering)),
    };
  } finally {
    await folder.release();
  }
}

/** Groups a corpus's players by the area between their label curves and between their score curves. */
export async function clusterCorpus(request: ClusterRequest): Promise<ClusterResult> {
  checkRequest('clusterCorpus', request, ['corpus', 'count'], [...READING_KEYS, 'score', 'linkage', 'out']);
  const count = parseOption('--count', z.int().min(1).max(MAX_CLUSTERS), request.count);
  const linkage = parseOption('--linkage', z.enum(LINKAGES), request.linkage ?? 'ward');
  const source = await readSource(request.corpus, request);
  const { corpus, table, layout, timelines } = source;
  const score = findScore(table, request.score);
  const { players, notices } = playerCurves(source, score);
  if (score === undefined && request.score === undefined)
    notices.push(
      'No score column was found, so players are grouped by the label alone. Name one with --score.',
    );
  const groups = groupPlayers(players, count, linkage);

  const previous = new Map<string, string | undefined>();
  const torn = new Set<string>();
  for (const { player, cluster } of corpus.sessions) {
    if (previous.has(player) && previous.get(player) !== cluster) torn.add(player);
    previous.set(player, torn.has(player) ? undefined : cluster);
  }
  if (torn.size > 0)
    notices.push(`Players who had several clusters, whom the agreement leaves out: ${torn.size}.`);
  for (const notice of notices) request.notify?.(notice);

  const clustering: Clustering = {
    corpus: corpus.name,
    hash: table.hash,
    credit: corpus.credit,
    linkage,
    modelLabelled: corpus.modelLabelled,
    labelColumn: table.columns[layout.label],
    scaled: corpus.scaled ?? false,
    scoreColumn: score === undefined ? null : table.columns[score],
    clusters: groups.map((members, index) => ({
      cluster: clusterName(index),
      players: members.map(({ player }) => player),
      label: meanTrace(members.map((member) => member.label)),
      score: score === undefined ? null : meanTrace(members.map((member) => member.score ?? [])),
    })),
    agreement: agreementOf(groups.map((members) => members.map(({ player }) => previous.get(player)))),
    notices,
  };
  if (request.out === undefined || request.out === false) return clustering;
  const ofPlayer = new Map(
    clustering.clusters.flatMap(({ cluster, players }) =>
      players.map((player) => [player, cluster] as const),
    ),
  );
  const ofRow = new Map(
    timelines.flatMap(({ player, rows }) => rows.map((row) => [row, ofPlayer.get(player)] as const)),
  );
  const csv = clusteredCsv(table, layout, (row) => ofRow.get(row));
  return { ...clustering, ...(await save(clustering, source, csv, request.out)) };
}
