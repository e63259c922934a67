import { deserialize } from 'node:v8';
import type { Corpus } from '../../affect/corpus/corpus.ts';
import type { RunRecord } from './comparison.ts';
import { runJob } from './job.ts';
import type { ThreadNews, ThreadTask } from './threads.ts';

let unpacked: { id: string; corpus: Corpus } | undefined;

export default async function runTask({ job, corpus, port }: ThreadTask): Promise<RunRecord> {
  if (corpus && corpus.id !== unpacked?.id) unpacked = { id: corpus.id, corpus: deserialize(corpus.bytes) };
  const controller = new AbortController();
  const tell = (news: ThreadNews): void => port.postMessage(news);
  port.on('message', () => controller.abort());
  return runJob(job, corpus && unpacked?.corpus, {
    signal: controller.signal,
    onProgress: (evaluations) => tell({ evaluations }),
    onCheckpoint: (checkpoint) => tell({ checkpoint }),
  });
}
