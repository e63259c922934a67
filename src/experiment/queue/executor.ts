import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { InputError, messageOf } from '../../core/errors.ts';
import type { Notify } from '../../core/notices.ts';
import { sha256 } from '../../io/sha256.ts';
import type { RunRecord } from '../compare/comparison.ts';
import type { JobData } from '../compare/job.ts';
import { type Executor, type Job, type JobHooks, RunFailure } from '../compare/job.ts';
import { Board, repliesTo } from './board.ts';
import { briefly, connect, type Server, serverAt } from './connection.ts';
import { Presence } from './presence.ts';
import { PREFIX, QUEUE, type Report, readJob, readReport, type Ticket, VERSION } from './protocol.ts';

const TICK_MS = 50;
const AUDIT_EVERY_MS = 1000;
/** Replies of a Redis that will soon work again. */
const PASSING_TROUBLE = /^(LOADING|BUSY|TRYAGAIN|MASTERDOWN)/;
/** In a row, while connected. A single one may be a connection that is just breaking. */
const MOST_FAILURES = 10;

interface Pending {
  /** With its latest checkpoint. */
  job: Job;
  /** Its job on BullMQ, once it has one. */
  ticket?: string;
  evaluations: number;
  readonly hooks: JobHooks;
  readonly resolve: (record: RunRecord) => void;
  readonly reject: (error: unknown) => void;
}

interface QueueSettings {
  readonly data: JobData | undefined;
  readonly notify: Notify;
}

/** The truth about unfinished runs is here. Redis holds a copy, which is checked and mended every second. */
class QueueExecutor implements Executor {
  readonly slots = 512;
  readonly #id = randomUUID();
  readonly #pending = new Map<string, Pending>();
  readonly #redis: Redis;
  readonly #server: Server;
  readonly #notify: Notify;
  readonly #data?: { readonly text: string; readonly hash: string };
  readonly #queue: Queue<Ticket>;
  readonly #board: Board;
  readonly #presence: Presence;
  readonly #serving: Promise<void>;
  // Apart from the loop that talks to Redis, so that a silent Redis cannot hold up Ctrl-C.
  readonly #abortWatch = setInterval(() => this.#dropAborted(), TICK_MS);
  #runs = 0;
  #waiting = false;
  #ended?: Error;

  constructor(redis: Redis, server: Server, { data, notify }: QueueSettings) {
    this.#redis = redis;
    this.#server = server;
    this.#notify = notify;
    const text = data && JSON.stringify(data);
    if (text) this.#data = { text, hash: sha256(text) };
    this.#queue = new Queue(QUEUE, { connection: redis, prefix: PREFIX });
    // The same errors reject the calls in `#serve`.
    this.#queue.on('error', () => {});
    this.#board = new Board(redis, this.#id);
    this.#presence = new Presence(redis, 'comparisons', (name, version) =>
      notify(`The worker ${name} is refused: it runs edrl ${version}, and this is "${VERSION}".`),
    );
    this.#serving = this.#serve();
  }

  async run(job: Job, hooks: JobHooks): Promise<RunRecord> {
    if (this.#ended) throw this.#ended;
    try {
      readJob(JSON.stringify(job));
    } catch (error) {
      throw new InputError(`${messageOf(error)} Run this comparison without --queue.`);
    }
    return new Promise((resolve, reject) => {
      this.#pending.set(String(++this.#runs), { job, hooks, resolve, reject, evaluations: 0 });
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#abortWatch);
    this.#end(new Error('The queue was closed.'));
    await briefly(this.#serving.then(() => this.#withdraw()));
    await briefly(this.#queue.close());
    this.#redis.disconnect();
  }

  #end(error: Error): void {
    this.#ended ??= error;
    for (const { reject } of this.#pending.values()) reject(error);
    this.#pending.clear();
  }

  #dropAborted(): void {
    for (const [run, { hooks, reject }] of this.#pending) {
      if (!hooks.signal?.aborted) continue;
      this.#pending.delete(run);
      reject(hooks.signal.reason);
    }
  }

  async #serve(): Promise<void> {
    let failures = 0;
    for (let audited = -Infinity; !this.#ended; await sleep(TICK_MS)) {
      try {
        if (performance.now() - audited > AUDIT_EVERY_MS) {
          await this.#audit();
          audited = performance.now();
        }
        await this.#readReports();
        await this.#send([...this.#pending].filter(([, { ticket }]) => !ticket));
        failures = 0;
      } catch (error) {
        if (this.#redis.status !== 'ready' || PASSING_TROUBLE.test(messageOf(error))) continue;
        if (++failures < MOST_FAILURES) continue;
        const { address, explain } = this.#server;
        this.#end(new Error(`Redis at ${address} refused the work: ${explain(error)}`));
      }
    }
  }

  async #send(runs: readonly [string, Pending][]): Promise<void> {
    if (runs.length === 0) return;
    await Promise.all(runs.map(([run, { job }]) => this.#board.put(run, JSON.stringify(job))));
    const tickets = runs.map(([run, { ticket }]) => ({
      name: 'run',
      data: { comparison: this.#id, run, data: this.#data?.hash ?? null },
      opts: {
        jobId: `${this.#id}-${randomUUID()}`,
        // A run that is put back has waited its turn already.
        lifo: ticket !== undefined,
        removeOnComplete: true,
        removeOnFail: true,
      },
    }));
    await this.#queue.addBulk(tickets);
    for (const [index, [, pending]] of runs.entries()) pending.ticket = tickets[index].opts.jobId;
  }

  /** Puts back whatever Redis lost or a worker handed back, and takes away what is no longer wanted. */
  async #audit(): Promise<void> {
    const stored = await this.#board.renew();
    const data = this.#data;
    if (data && !stored.has(data.hash)) await this.#board.put(data.hash, data.text);
    await this.#board.remove([...stored].filter((name) => name !== data?.hash && !this.#pending.has(name)));
    const sent = [...this.#pending].filter(([, { ticket }]) => ticket);
    const queued = await repliesTo(
      this.#redis.pipeline(sent.map(([, { ticket }]) => ['exists', this.#queue.toKey(`${ticket}`)])),
    );
    // A worker reports before it gives up its ticket, so this tells finished runs from lost ones.
    await this.#readReports();
    await this.#send(sent.filter(([run], at) => this.#pending.has(run) && !(queued[at] && stored.has(run))));
    const waiting = (await this.#presence.sign()) === 0 && this.#pending.size > 0;
    if (waiting && !this.#waiting) {
      this.#notify(`Waiting for workers on ${this.#server.address}. Start one with: edrl worker --queue URL`);
    }
    this.#waiting = waiting;
  }

  async #readReports(): Promise<void> {
    for await (const { run, text } of this.#board.reports()) {
      const pending = this.#pending.get(run);
      // Only a run's first result counts.
      if (!pending) continue;
      const before = pending.job;
      if (this.#heed(pending, text)) {
        this.#pending.delete(run);
        await this.#board.remove([run]);
      } else if (pending.job !== before) await this.#board.put(run, JSON.stringify(pending.job));
    }
  }

  /** True if the report ends its run. Two workers may be on one run, so news of the slower is ignored. */
  #heed(pending: Pending, text: string): boolean {
    let report: Report;
    try {
      report = readReport(text);
    } catch (error) {
      report = { type: 'failed', message: messageOf(error) };
    }
    const { job, hooks } = pending;
    try {
      if (report.type === 'progress') {
        pending.evaluations = Math.max(pending.evaluations, report.evaluations);
        hooks.onProgress?.(pending.evaluations);
        return false;
      }
      if (report.type === 'checkpoint') {
        const { checkpoint } = report;
        if (checkpoint.progress.evaluations <= (job.checkpoint?.progress.evaluations ?? 0)) return false;
        pending.job = { ...job, checkpoint };
        hooks.onCheckpoint?.(checkpoint);
        return false;
      }
      if (report.type === 'done') pending.resolve(report.record);
      else pending.reject(new RunFailure(report.message));
    } catch (error) {
      pending.reject(error);
    }
    return true;
  }

  /** A ticket in a worker's hands is locked. That worker drops it at its next report. */
  async #withdraw(): Promise<void> {
    await this.#board.clear();
    await this.#presence.leave();
    const waiting = await this.#queue.getRanges(['waiting'], 0, -1);
    await Promise.all(waiting.filter((id) => id.startsWith(this.#id)).map((id) => this.#queue.remove(id)));
    // Nothing reads BullMQ's log of events.
    await this.#redis.del(this.#queue.toKey('events'));
  }
}

/** Runs jobs on the workers of the Redis at `url`. With `true` or no text, the URL comes from EDRL_QUEUE. */
export async function queueExecutor(url: string, settings: QueueSettings): Promise<Executor> {
  const server = serverAt(url);
  // Commands fail at once while Redis is away, and the audit makes up for them.
  const redis = await connect(server, settings.notify, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
  });
  return new QueueExecutor(redis, server, settings);
}
