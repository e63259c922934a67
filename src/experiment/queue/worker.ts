import { setTimeout as sleep } from 'node:timers/promises';
import { type Job as QueuedJob, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Notify } from '../../core/notices.ts';
import type { RunRecord } from '../compare/comparison.ts';
import type { Job, JobData, JobHooks } from '../compare/job.ts';
import { Board } from './board.ts';
import { briefly, connect, hangUp, refusal, type Server, serverAt } from './connection.ts';
import { Presence } from './presence.ts';
import { PREFIX, QUEUE, type Report, readData, readJob, TICKET, VERSION } from './protocol.ts';

/** A worker that is silent this long is taken for dead. Runs are on threads, so a busy one is not silent. */
const LOCK_MS = 4000;
const HEARTBEAT_MS = 1000;
/** A run may be what kills its workers, as by using up their memory. */
const MOST_DEATHS = 5;
const CORPORA_KEPT = 4;

export interface WorkerSettings {
  readonly queue?: string;
  readonly threads: number;
  /** All the code that a job can reach. */
  readonly run: (job: Job, data: JobData | undefined, hooks: JobHooks) => Promise<RunRecord>;
  readonly notify: Notify;
}

export interface WorkerSummary {
  /** Runs that it finished. */
  runs: number;
  failures: number;
  /** Runs that it left unfinished when it was stopped. */
  handedBack: number;
}

/** Takes runs from the queue until it is stopped. */
export class QueueWorker {
  readonly address: string;
  readonly #summary: WorkerSummary = { runs: 0, failures: 0, handedBack: 0 };
  readonly #kept = new Map<string, JobData>();
  readonly #attempts = new Set<AbortController>();
  readonly #redis: Redis;
  readonly #server: Server;
  readonly #settings: WorkerSettings;
  readonly #presence: Presence;
  readonly #worker: Worker;
  readonly #heartbeat: NodeJS.Timeout;
  #lastTrouble = '';
  #stopping = false;

  static async start(settings: WorkerSettings): Promise<QueueWorker> {
    const server = serverAt(settings.queue);
    const redis = await connect(server, settings.notify, { maxRetriesPerRequest: null });
    const worker = new QueueWorker(redis, server, settings);
    // BullMQ opens a second connection, and never recovers from a failure to open it.
    await worker.#worker.waitUntilReady().catch(async (error) => {
      await worker.stop();
      throw refusal(server, error);
    });
    await briefly(worker.#sign());
    return worker;
  }

  private constructor(redis: Redis, server: Server, settings: WorkerSettings) {
    this.address = server.address;
    this.#redis = redis;
    this.#server = server;
    this.#settings = settings;
    this.#presence = new Presence(redis, 'workers', (name, version) =>
      settings.notify(
        `The comparison ${name} refuses this worker: it runs edrl ${version}, and this is "${VERSION}".`,
      ),
    );
    this.#worker = new Worker(QUEUE, (queued) => this.#take(queued), {
      connection: redis,
      prefix: PREFIX,
      concurrency: settings.threads,
      lockDuration: LOCK_MS,
      lockRenewTime: HEARTBEAT_MS,
      stalledInterval: HEARTBEAT_MS,
      maxStalledCount: MOST_DEATHS,
      runRetryDelay: HEARTBEAT_MS,
      drainDelay: 1,
    });
    this.#worker.on('error', (error) => this.#trouble(error));
    this.#heartbeat = setInterval(() => this.#sign(), HEARTBEAT_MS);
  }

  get name(): string {
    return this.#presence.name;
  }

  /** Each unfinished run reports a last checkpoint and gives up its ticket, so its comparison queues it again. */
  async stop(): Promise<WorkerSummary> {
    this.#stopping = true;
    this.#summary.handedBack = this.#attempts.size;
    clearInterval(this.#heartbeat);
    // BullMQ's own wait for active jobs reconnects afterwards, even if the worker was closed meanwhile.
    await this.#worker.pause(true);
    for (const attempt of this.#attempts) attempt.abort();
    const deadline = performance.now() + LOCK_MS;
    while (this.#attempts.size > 0 && performance.now() < deadline) await sleep(20);
    // Redis answers in order, so by then it has the last checkpoints and the tickets.
    if (this.#redis.status === 'ready') await briefly(this.#presence.leave());
    await briefly(this.#worker.close(true));
    hangUp(this.#redis);
    return this.#summary;
  }

  async #sign(): Promise<void> {
    if (this.#redis.status === 'ready') await this.#presence.sign().catch((error) => this.#trouble(error));
  }

  /** Lost connections and lost locks mend themselves. What Redis refuses needs the operator. */
  #trouble(error: Error): void {
    if (error.name !== 'ReplyError' || error.message === this.#lastTrouble) return;
    this.#lastTrouble = error.message;
    this.#settings.notify(`Redis at ${this.address} refused a command: ${this.#server.explain(error)}`);
  }

  async #dataOf(board: Board, hash: string): Promise<JobData | undefined> {
    const kept = this.#kept.get(hash);
    if (kept) return kept;
    const text = await board.get(hash);
    if (text === null) return undefined;
    const data = this.#kept.get(hash) ?? readData(text, hash);
    this.#kept.set(hash, data);
    if (this.#kept.size > CORPORA_KEPT) this.#kept.delete([...this.#kept.keys()][0]);
    return data;
  }

  /** Ending with no result is always safe: a comparison that still wants the run queues it again. */
  async #take(queued: QueuedJob): Promise<void> {
    if (this.#stopping) return;
    const { data: ticket } = TICKET.safeParse(queued.data);
    if (!ticket) return this.#settings.notify('Dropped an entry of the queue that is no job of edrl.');
    const board = new Board(this.#redis, ticket.comparison);
    const attempt = new AbortController();
    const tell = (report: Report): void => {
      if (this.#redis.status !== 'ready') return;
      board.post(ticket.run, report).then(
        (wanted) => wanted || attempt.abort(),
        (error) => this.#trouble(error),
      );
    };
    this.#attempts.add(attempt);
    try {
      const text = await board.get(ticket.run);
      if (text === null) return;
      if (queued.stalledCounter >= MOST_DEATHS)
        throw new Error(`${MOST_DEATHS} workers died during this run. Check that they have enough memory.`);
      const job = readJob(text);
      const data = ticket.data === null ? undefined : await this.#dataOf(board, ticket.data);
      if (ticket.data !== null && !data) return;
      const record = await this.#settings.run(job, data, {
        signal: attempt.signal,
        onProgress: (evaluations) => tell({ type: 'progress', evaluations }),
        onCheckpoint: (checkpoint) => tell({ type: 'checkpoint', checkpoint }),
      });
      if (await board.post(ticket.run, { type: 'done', record })) this.#summary.runs++;
    } catch (error) {
      if (attempt.signal.aborted) return;
      if ((error as Error).name === 'ReplyError') return this.#trouble(error as Error);
      const message = this.#server.explain(error);
      this.#summary.failures++;
      this.#settings.notify(`A run failed: ${message}`);
      await board.post(ticket.run, { type: 'failed', message });
    } finally {
      this.#attempts.delete(attempt);
    }
  }
}
