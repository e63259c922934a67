import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runJob as runWith } from '../../../src/experiment/compare/job.ts';
import { demoCorpus } from '../../../src/experiment/demo-corpus.ts';
import { queueExecutor } from '../../../src/experiment/queue/executor.ts';
import { QueueWorker } from '../../../src/experiment/queue/worker.ts';
import { racetrack } from '../../../src/games/racetrack/game.ts';
import { needsRedis, silentServer, startRedis, until } from '../../support/redis.ts';

const runJob = (job, data, hooks) => runWith(job, data, hooks, { games: [], designers: [], models: [] });
const job = {
  game: 'racetrack',
  designer: 'ga',
  set: {},
  target: { name: 'rise', kind: 'levels', values: [0, 1, 2] },
  cluster: 'all',
  plays: 1,
  supportPenalty: 0,
  judges: [],
  playSeed: 0,
  budget: 20,
  seed: 1,
};
const tinyCorpus = { name: 'tiny', hash: 'h', features: [], sessions: [], modelLabelled: true };
const recordOf = (reward) => ({
  reward,
  accuracy: null,
  evaluations: 1,
  trace: [],
  target: [],
  improvements: [],
});
const checkpointAt = (evaluations) => ({
  designer: {},
  progress: { evaluations, infeasible: 0, seconds: 0, improvements: [] },
});

async function open(redis, corpus) {
  const notices = [];
  const executor = await queueExecutor(redis.url, { data: corpus, notify: (notice) => notices.push(notice) });
  onTestFinished(() => executor.close());
  return { executor, notices };
}

async function work(redis, run) {
  const worker = await QueueWorker.start({ queue: redis.url, threads: 1, run, notify() {} });
  onTestFinished(() => worker.stop());
  return worker;
}

/** A run that reports until it is aborted, and then leaves a checkpoint. */
function endless() {
  const state = { started: 0, aborted: 0 };
  async function run(_job, _corpus, { signal, onProgress, onCheckpoint }) {
    state.started++;
    onCheckpoint(checkpointAt(5));
    for (; !signal.aborted; await sleep(20)) onProgress(5);
    onCheckpoint(checkpointAt(9));
    state.aborted++;
    throw signal.reason;
  }
  return { state, run };
}

describe('the queue', () => {
  needsRedis();

  it('gives two comparisons their own results, as if run here, and then frees Redis', async () => {
    const redis = await startRedis();
    const whole = await demoCorpus(racetrack);
    // Both have one `hash`, as a corpus has with and without ignored columns.
    const corpora = [whole, { ...whole, sessions: whole.sessions.slice(0, 40) }];
    await work(redis, runJob);
    const opened = await Promise.all(corpora.map((corpus) => open(redis, corpus)));
    const records = await Promise.all(opened.map(({ executor }) => executor.run(job, {})));
    for (const [index, corpus] of corpora.entries())
      expect({ ...records[index], seconds: 0 }).toEqual({ ...(await runJob(job, corpus, {})), seconds: 0 });
    expect(records[0].trace).not.toEqual(records[1].trace);
    await Promise.all(opened.map(({ executor }) => executor.close()));
    expect(await redis.leftovers()).toEqual([]);
  });

  it('fails a bad run alone', async () => {
    const redis = await startRedis();
    await work(redis, runJob);
    const { executor } = await open(redis);
    await expect(executor.run({ ...job, game: 'chess' }, {})).rejects.toMatchObject({
      name: 'RunFailure',
      message: expect.stringMatching(/does not know "chess"/),
    });
    expect((await executor.run(job, {})).evaluations).toBe(20);
  });

  it('never runs a stored job that names a file', async () => {
    const redis = await startRedis();
    const { executor } = await open(redis);
    const result = executor.run(job, {}).catch((error) => error);
    const [board] = await until(
      async () => (await redis.leftovers()).length === 2 && redis.call('keys', 'edrl:comparison:*'),
    );
    await redis.call('hset', board, '1', JSON.stringify({ ...job, target: 'wish.csv' }));
    await work(redis, async () => recordOf(1));
    expect((await result).message).toMatch(/job was refused at "target"/);
  });

  it('says that it waits, and names a worker of another version', async () => {
    const redis = await startRedis();
    await redis.call('zadd', 'edrl:workers', Date.now(), '0.0.1 (protocol 0)|attic/7');
    const { executor, notices } = await open(redis);
    executor.run(job, {}).catch(() => {});
    await until(() => notices.length === 2);
    expect(notices[0]).toMatch(/"attic\/7" is refused: it runs edrl "0.0.1 \(protocol 0\)"/);
    expect(notices[1]).toContain(`Waiting for workers on ${redis.address}`);
  });

  it("goes on from a stopped worker's last checkpoint", async () => {
    const redis = await startRedis();
    const { state, run } = endless();
    const first = await work(redis, run);
    const result = (await open(redis)).executor.run(job, {});
    await until(() => state.started);
    await work(redis, async ({ checkpoint }) => recordOf(checkpoint.progress.evaluations));
    expect(await first.stop()).toEqual({ runs: 0, failures: 0, handedBack: 1 });
    expect((await result).reward).toBe(9);
  });

  it('counts a run once when a stalled worker comes back', async () => {
    const redis = await startRedis();
    let wake = null;
    const slow = await work(redis, () => new Promise((resolve) => (wake = resolve)));
    const result = (await open(redis)).executor.run(job, {});
    await until(() => wake);
    const quick = await work(redis, async () => recordOf(1));
    await redis.call('del', ...(await redis.call('keys', '*:lock')));
    expect((await result).reward).toBe(1);
    await sleep(100);
    wake(recordOf(2));
    expect([(await slow.stop()).runs, (await quick.stop()).runs]).toEqual([0, 1]);
  });

  it.each(['with', 'without'])('loses nothing when Redis restarts %s its data', async (kept) => {
    const redis = await startRedis();
    let restarted = false;
    await work(redis, async ({ seed }, corpus) => {
      await until(() => restarted);
      return recordOf(seed + corpus.name.length);
    });
    const { executor, notices } = await open(redis, tinyCorpus);
    const results = Promise.all([1, 2, 3].map((seed) => executor.run({ ...job, seed }, {})));
    await until(async () => (await redis.call('keys', '*:lock')).length);
    if (kept === 'with') await redis.call('save');
    await redis.kill();
    restarted = true;
    await redis.start();
    // A new worker has no copy of the corpus.
    await work(redis, async ({ seed }, corpus) => recordOf(seed + corpus.name.length));
    expect((await results).map(({ reward }) => reward)).toEqual([5, 6, 7]);
    expect(notices.join()).toMatch(/Lost Redis.*is back/);
  });

  it("stops a cancelled comparison's runs, and leaves nothing", async () => {
    const redis = await startRedis();
    const { state, run } = endless();
    await work(redis, run);
    const { executor } = await open(redis, tinyCorpus);
    const cancel = new AbortController();
    const results = Promise.allSettled(
      [1, 2, 3].map((seed) => executor.run({ ...job, seed }, { signal: cancel.signal })),
    );
    await until(() => state.started);
    const [board] = await redis.call('keys', 'edrl:comparison:*-????????????');
    expect(await redis.call('pttl', board), 'the data of a killed comparison expires').toBeGreaterThan(0);
    cancel.abort();
    expect((await results).map(({ reason }) => reason.name)).toEqual(Array(3).fill('AbortError'));
    await executor.close();
    await until(async () => (await redis.leftovers()).length === 0);
    expect(state).toEqual({ started: 1, aborted: 1 });
  });

  it('ends the comparison when Redis is full', async () => {
    const redis = await startRedis();
    await redis.call('config', 'set', 'maxmemory', '1');
    const { executor } = await open(redis);
    await expect(executor.run(job, {})).rejects.toThrow(`Redis at ${redis.address} refused the work: OOM`);
  });

  it('says so when Redis wants a password', async () => {
    const { address } = await startRedis({ password: 'sesame' });
    await expect(open({ url: `redis://${address}` })).rejects.toThrow(/password is wrong or missing/);
  });

  it('gives up on a server that never answers', async () => {
    const { port } = await silentServer();
    await expect(open({ url: `redis://127.0.0.1:${port}` })).rejects.toThrow(`127.0.0.1:${port} (no answer)`);
  });
});
