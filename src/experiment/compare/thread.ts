import { deserialize } from 'node:v8';
import { loadModules } from '../plugins.ts';
import type { RunRecord } from './comparison.ts';
import type { JobData } from './job.ts';
import { runJob } from './job.ts';
import type { ThreadNews, ThreadTask } from './threads.ts';

let unpacked: { id: string; data: JobData } | undefined;

export default async function runTask({ job, data, load, port }: ThreadTask): Promise<RunRecord> {
  if (data && data.id !== unpacked?.id) unpacked = { id: data.id, data: deserialize(data.bytes) };
  const controller = new AbortController();
  const tell = (news: ThreadNews): void => port.postMessage(news);
  port.on('message', () => controller.abort());
  return runJob(
    job,
    data && unpacked?.data,
    {
      signal: controller.signal,
      onProgress: (evaluations) => tell({ evaluations }),
      onCheckpoint: (checkpoint) => tell({ checkpoint }),
    },
    { ...(await loadModules(load)), load },
  );
}
