import { randomUUID } from 'node:crypto';
import { serialize } from 'node:v8';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import Tinypool from 'tinypool';
import type { Corpus } from '../../affect/corpus/corpus.ts';
import { messageOf } from '../../core/errors.ts';
import type { Checkpoint } from '../search.ts';
import type { RunRecord } from './comparison.ts';
import { type Job, type JobHooks, RunFailure } from './job.ts';

/** A corpus in shared memory, which each thread unpacks once. */
export interface PackedCorpus {
  readonly id: string;
  readonly bytes: Uint8Array;
}

export interface ThreadTask {
  readonly job: Job;
  readonly corpus?: PackedCorpus;
  /** Carries `ThreadNews` out; any message in aborts the run. */
  readonly port: MessagePort;
}

export type ThreadNews = { readonly evaluations: number } | { readonly checkpoint: Checkpoint };

export interface ThreadPool {
  run(job: Job, corpus: Corpus | undefined, hooks: JobHooks): Promise<RunRecord>;
  close(): Promise<void>;
}

const packed = new WeakMap<Corpus, PackedCorpus>();

function pack(corpus: Corpus): PackedCorpus {
  if (!packed.has(corpus)) {
    const serialised = serialize(corpus);
    const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
    bytes.set(serialised);
    packed.set(corpus, { id: randomUUID(), bytes });
  }
  return packed.get(corpus) as PackedCorpus;
}

export function threadPool(threads: number): ThreadPool {
  const pool = new Tinypool({
    filename: new URL('./thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  return {
    async run(job, corpus, { signal, onProgress, onCheckpoint }) {
      signal?.throwIfAborted();
      const { port1: here, port2: port } = new MessageChannel();
      const hear = (news: ThreadNews): void =>
        'checkpoint' in news ? onCheckpoint?.(news.checkpoint) : onProgress?.(news.evaluations);
      const abort = (): void => here.postMessage('abort');
      here.on('message', hear);
      signal?.addEventListener('abort', abort);
      try {
        const task: ThreadTask = { job, corpus: corpus && pack(corpus), port };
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
