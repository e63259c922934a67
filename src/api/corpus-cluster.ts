import { join } from 'node:path';
import { z } from 'zod';
import { agreementOf } from '../affect/corpus/cluster/agreement.ts';
import { clusteredCsv, clusteredManifest, clusterName } from '../affect/corpus/cluster/clustered-table.ts';
import { findScore, playerCurves } from '../affect/corpus/cluster/curves.ts';
import { groupPlayers } from '../affect/corpus/cluster/group.ts';
import { LINKAGES, type Linkage } from '../affect/corpus/cluster/linkage.ts';
import { readSource, type Source } from '../affect/corpus/cluster/source.ts';
import type { LoadOptions } from '../affect/corpus/load.ts';
import { InputError } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';
import { makeFolder, storedNames } from '../io/folder.ts';
import { writeNew } from '../io/write.ts';
import { type Clustering, meanTrace } from '../report/cluster-summary.ts';
import { type Output, openOutput } from './output.ts';

const MAX_CLUSTERS = 100;

export interface ClusterRequest extends LoadOptions {
  /** A file, or a fetched corpus's name. */
  readonly corpus: string;
  readonly clusters: number;
  /** The score column, or `none`. By default it is found by its name. */
  readonly score?: string;
  readonly linkage?: Linkage;
  readonly out?: Output;
}

export interface ClusterResult extends Clustering {
  readonly files: Readonly<Record<'corpus' | 'manifest' | 'report' | 'svg' | 'png' | 'json', string>> | null;
}

async function save(
  clustering: Clustering,
  source: Source,
  csv: string,
  out: Output,
): Promise<ClusterResult['files']> {
  // The general refusal offers --resume, which means nothing here.
  if (out && out !== true) {
    await makeFolder(out);
    if ((await storedNames(out)).length > 0)
      throw new InputError(
        `The folder ${out} already exists and is not empty. Choose a new or empty folder.`,
      );
  }
  const { clusterPicture, clusterReport } = await import('../report/cluster-report.ts');
  const { svgToPng } = await import('../report/png.ts');
  const svg = clusterPicture(clustering);
  const png = await svgToPng(svg);
  const folder = await openOutput({ out }, 'clusters', { resumable: false });
  if (!folder) return null;
  const write = async (name: string, data: string | Uint8Array): Promise<string> => {
    const file = join(folder.path, name);
    await writeNew(file, data);
    return file;
  };
  try {
    const writeStamped = (name: string, format: string, value: object): Promise<string> =>
      write(name, `${JSON.stringify({ format, formatVersion: 1, ...value }, null, 2)}\n`);
    return {
      corpus: await write('corpus.csv', csv),
      manifest: await writeStamped('corpus.json', 'edrl-corpus', clusteredManifest(source, 'corpus.csv')),
      report: await write('report.html', clusterReport(clustering)),
      svg: await write('clusters.svg', svg),
      png: await write('clusters.png', png),
      json: await writeStamped('clusters.json', 'edrl-clusters', clustering),
    };
  } finally {
    await folder.release();
  }
}

/** Groups a corpus's players by the area between their label curves and between their score curves. */
export async function clusterCorpus(request: ClusterRequest): Promise<ClusterResult> {
  const count = parseOption('--clusters', z.int().min(1).max(MAX_CLUSTERS), request.clusters);
  const linkage = parseOption('--linkage', z.enum(LINKAGES), request.linkage ?? 'ward');
  const source = await readSource(request.corpus, request);
  const { corpus, table, layout, timelines } = source;
  const score = findScore(table, request.score);
  const { players, notes } = playerCurves(source, score);
  if (score === undefined && request.score === undefined)
    notes.push(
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
    notes.push(`Players who had several clusters, whom the agreement leaves out: ${torn.size}.`);
  for (const note of notes) request.notify?.(note);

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
    notes,
  };
  if (request.out === undefined || request.out === false) return { ...clustering, files: null };
  const ofPlayer = new Map(
    clustering.clusters.flatMap(({ cluster, players }) =>
      players.map((player) => [player, cluster] as const),
    ),
  );
  const ofRow = new Map(
    timelines.flatMap(({ player, rows }) => rows.map((row) => [row, ofPlayer.get(player)] as const)),
  );
  const csv = clusteredCsv(table, layout, (row) => ofRow.get(row));
  return { ...clustering, files: await save(clustering, source, csv, request.out) };
}
