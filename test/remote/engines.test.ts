import { describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random.ts';
import { connect, HELLO, join, listening } from './clients.ts';

const outcomeOf = (design, seed) => ({ feasible: true, trace: [design / 1000, seed / 1000] });
const resultOf = ({ id, contents, seed }) => ({
  type: 'result',
  id,
  outcomes: contents.map((design) => outcomeOf(design, seed)),
});
const designs = (count) => Array.from({ length: count }, (_, index) => index);
const expected = (count, seed) => designs(count).map((design) => outcomeOf(design, seed));

async function withEngine(options = {}, hello = {}) {
  const listener = await listening(options);
  const engine = await join(listener.url, hello);
  return { ...listener, engine, engines: await listener.ready };
}

/** An engine that comes back whenever it is cut off. */
async function keepWorking(url, onBatch) {
  const engine = await connect(url);
  engine.socket.on('message', (text) => {
    const message = JSON.parse(text);
    if (message.type === 'evaluate') onBatch(message, engine);
  });
  engine.send(HELLO);
  engine.closed.then((code) => code === 1001 || keepWorking(url, onBatch)).catch(() => {});
}

describe('engines', () => {
  it('says that it waits, and takes on what the first engine gives', async () => {
    const hello = { gives: 'windows', features: ['speed', 'score'] };
    const { engines, notices, url } = await withEngine({}, hello);
    expect(notices[0]).toBe(`Waiting for an engine to connect to ${url}`);
    expect(engines).toMatchObject({ ...hello, axis: 'time', url });
    expect(await engines.evaluate([], 0)).toEqual([]);
  });

  it.each([
    [{ version: 2 }, /version must be 1/],
    [{ gives: 'changes' }, /must agree.*"levels"/],
    [{ gives: 'windows' }, /^features:/],
    [{ gives: 'windows', features: ['a', 'a'] }, /twice/],
    [{ batch: 0 }, /hello.batch/],
    [{ type: 'result' }, /first message/],
  ])('refuses the hello %j', async (change, cause) => {
    const other = await connect((await withEngine()).url);
    expect(await other.ask({ ...HELLO, ...change })).toMatchObject({
      fatal: true,
      message: expect.stringMatching(cause),
    });
    expect(await other.closed).toBe(1008);
  });

  it('splits a call between engines, and keeps its order', async () => {
    const { url, engine, engines } = await withEngine();
    const other = await join(url);
    const outcomes = engines.evaluate(designs(10), 7);
    const [first, second] = [await engine.next(), await other.next()];
    expect([first.contents.length, second.contents.length]).toEqual([5, 5]);
    other.send(resultOf(second));
    engine.send(resultOf(first));
    expect(await outcomes).toEqual(expected(10, 7));
  });

  it('hands a stalled batch to another engine, and ignores the late answer', async () => {
    const { url, engine, engines } = await withEngine({ timeout: 1 });
    const outcomes = engines.evaluate([0], 1);
    const stale = await engine.next();
    expect((await engine.next()).message).toMatch(/No answer came in 1 s/);
    const back = await join(url);
    back.send({ ...stale, type: 'result', outcomes: [outcomeOf(999, 999)] });
    back.send(resultOf(await back.next()));
    expect(await outcomes).toEqual(expected(1, 1));
  });

  it('gives simultaneous calls their own outcomes while engines crash and repeat themselves', async () => {
    const { url, ready } = await listening();
    const random = new Random(1);
    const crashed = new Set();
    const onBatch = (batch, engine) => {
      const key = `${batch.seed} ${batch.contents[0]}`;
      if (!crashed.has(key) && random.next() < 0.3) {
        crashed.add(key);
        engine.socket.terminate();
      } else for (let times = 0; times < 2; times++) engine.send(resultOf(batch));
    };
    await Promise.all(designs(3).map(() => keepWorking(url, onBatch)));
    const engines = await ready;
    const all = await Promise.all(designs(8).map((seed) => engines.evaluate(designs(30), seed)));
    expect(all).toEqual(designs(8).map((seed) => expected(30, seed)));
    expect(crashed.size).toBeGreaterThan(3);
  });

  it.each([
    ['kills', (engine) => engine.socket.terminate(), /connection closed/],
    ['stalls', () => {}, /No answer came/],
    ['upsets', (engine, id) => engine.send({ type: 'error', id, message: 'no mesh' }), /no mesh/],
  ])('names the design that %s every engine, and goes on with other calls', async (_, fail, cause) => {
    const { url, ready } = await listening({ timeout: 0.3 });
    await keepWorking(url, (batch, engine) =>
      batch.contents.includes(3) ? fail(engine, batch.id) : engine.send(resultOf(batch)),
    );
    const engines = await ready;
    const { message } = await engines.evaluate(designs(6), 0).catch((error) => error);
    expect(message).toMatch(/failed 4 times.*the design is 3$/);
    expect(message).toMatch(cause);
    expect(await engines.evaluate(designs(3), 0)).toEqual(expected(3, 0));
  });

  it.each([
    ['levels', '[]', /one outcome for each design, here 1/],
    ['levels', '[null]', /outcomes\[0\]/],
    ['levels', '[{"feasible":true}]', /trace must be a list/],
    ['levels', '[{"feasible":true,"trace":[NaN]}]', /not JSON/],
    ['levels', '[{"feasible":true,"trace":[1],"events":[{}]}]', /events\[0\].time/],
    ['changes', '[{"feasible":true,"trace":[0,2]}]', /trace\[1\] must be a number from 0 to 1/],
    ['windows', '[{"feasible":true,"windows":[[1,1e999]]}]', /windows\[0\]\[1\] must be a finite/],
    ['windows', '[{"feasible":true,"windows":[[1]]}]', /1 values for 2 features/],
  ])('explains the wrong answer %s %s, and asks again', async (gives, wrong, cause) => {
    const { engine, engines } = await withEngine({}, { gives, features: ['a', 'b'] });
    const outcomes = engines.evaluate([0], 0);
    const { id } = await engine.next();
    expect((await engine.ask(`{"type":"result","id":"${id}","outcomes":${wrong}}`)).message).toMatch(cause);
    const right = [{ feasible: false, reason: 'stuck' }];
    engine.send({ type: 'result', id: (await engine.next()).id, outcomes: right });
    expect(await outcomes).toEqual(right);
  });

  it('drops an engine that ignores pings, and gives up when none returns', async () => {
    const { url, ready } = await listening({ timeout: 0.05, patience: 0.05 });
    await (await join(url, {}, { autoPong: false })).closed;
    await expect((await ready).evaluate([0], 0)).rejects.toThrow(/No engine has been connected.*ping/);
  });

  it('ends waits at close() and at the signal', async () => {
    const closing = await withEngine();
    const refused = expect(closing.engines.evaluate([0], 0)).rejects.toThrow(/closed/);
    await closing.engine.next();
    await closing.engines.close();
    await refused;
    expect(await closing.engine.next()).toEqual({ type: 'bye' });
    await expect(closing.engines.evaluate([0], 0)).rejects.toThrow(/closed/);

    const working = await withEngine();
    const outcomes = working.engines.evaluate([0], 0);
    working.controller.abort(new Error('Stopped.'));
    await expect(outcomes).rejects.toThrow('Stopped.');

    const waiting = await listening();
    waiting.controller.abort(new Error('Stopped.'));
    await expect(waiting.ready).rejects.toThrow('Stopped.');
  });
});
