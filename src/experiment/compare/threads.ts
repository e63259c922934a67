import { randomUUID } from 'node:crypto';
import { serialize } from 'node:v8';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import Tinypool from 'tinypool';
import { messageOf } from '../../core/errors.ts';
import type { Checkpoint } from '../search.ts';
import type { RunRecord } from './comparison.ts';
import type { JobData } from './job.ts';
import { type Job, type JobHooks, RunFailure } from './job.ts';

/** Job data in shared memory, which each thread unpacks once. */
export interface PackedData {
  readonly id: string;
  readonly bytes: Uint8Array;
}

export interface ThreadTask {
  readonly job: Job;
  readonly load: readonly string[];
  readonly data?: PackedData;
  /** Carries `ThreadNews` out; any message in aborts the run. */
  readonly port: MessagePort;
}

export type ThreadNews = { readonly evaluations: number } | { readonly checkpoint: Checkpoint };

export interface ThreadPool {
  run(job: Job, data: JobData | undefined, hooks: JobHooks): Promise<RunRecord>;
  close(): Promise<void>;
}

const packed = new WeakMap<JobData, PackedData>();

function pack(data: JobData): PackedData {
  if (!packed.has(data)) {
    const serialised = serialize(data);
    const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
    bytes.set(serialised);
    packed.set(data, { id: randomUUID(), bytes });
  }
  return packed.get(data) as PackedData;
}

/** `load` names the modules whose parts its jobs may use. */
export function threadPool(threads: number, load: readonly string[]): ThreadPool {
  const pool = new Tinypool({
    filename: new URL('./thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  return {
    async run(job, data, { signal, onProgress, onCheckpoint }) {
      signal?.throwIfAborted();
      const { port1: here, port2: port } = new MessageChannel();
      const hear = (news: ThreadNews): void =>
        'checkpoint' in news ? onCheckpoint?.(news.checkpoint) : onProgress?.(news.evaluations);
      const abort = (): void => here.postMessage('abort');
      here.on('message', hear);
      signal?.addEventListener('abort', abort);
      try {
        const task: ThreadTask = { job, data: data && pack(data), load, port };
        return await pool.run(task, { transferList: [port] as never });
      } catch (error) {
        signal?.throwIfAborted();
        throw new RunFailure(messageOf(error));
      } finally {
        signal?.removeEventListener('abort', abort);
        // The result can overtake the last checkpoint, which travels by another channel.
        for (let late = receiveMessageOnPort(here); late; late = receiveMessageOnPort(here))
          hear(late.message);
        here.close();
      }
    },
    close: () => pool.destroy(),
  };
}
