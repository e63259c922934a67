import { execFile, spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { needs } from '../support/needs.ts';
import { connect, openStudio } from '../support/studio.ts';
import { openStudy, storedEntries } from '../support/study-session.ts';

const PYTHON = '/usr/bin/python3';
const samplesFrom = (first, count, value = 1) =>
  Array.from({ length: count }, (_, at) => [1.7e9 + (first + at) / 4, value]);
const send = ({ ask }, samples, signal = 'eda') => ask('sensor.samples', { signal, samples });
const stored = (workspace, id) =>
  storedEntries(workspace, `${id}/eda.jsonl`).flatMap(({ samples }) => samples);

async function consenting(url, query) {
  const client = await connect(url, query);
  await client.ask('study.consent');
  return client;
}

describe('sensor samples', () => {
  it('loses none of 50 participants who send at once', async () => {
    const { url, workspace, queries } = await openStudy({ count: 50 });
    const sending = queries.map(async (query, at) => {
      const client = await consenting(url, query);
      await Promise.all([0, 1, 2, 3, 4].map((batch) => send(client, samplesFrom(20 * batch, 24, at))));
      expect(stored(workspace, `p${`${at + 1}`.padStart(3, '0')}`)).toEqual(samplesFrom(0, 104, at));
    });
    await Promise.all(sending);
  });

  it('counts repeats once: out of order, and after a restart that cut a line short', async () => {
    const { url, workspace, queries, close } = await openStudy();
    const before = await consenting(url, queries[0]);
    await send(before, samplesFrom(10, 5));
    await send(before, samplesFrom(0, 5));
    expect(await send(before, samplesFrom(0, 5))).toEqual({ stored: 0, repeated: 5 });
    await close();
    appendFileSync(join(workspace, 'studies/pilot/p001/eda.jsonl'), '{"checksum":"12');
    const after = await connect((await openStudio({ workspace })).url, queries[0]);
    expect(await send(after, samplesFrom(0, 15))).toEqual({ stored: 5, repeated: 10 });
    expect(stored(workspace, 'p001').sort(([a], [b]) => a - b)).toEqual(samplesFrom(0, 15));
  });

  it('says why it refuses a batch', async () => {
    const { url, owner, queries } = await openStudy();
    const client = await consenting(url, queries[0]);
    await expect(send(owner, [])).rejects.toThrow("participant's link");
    await expect(send(client, [[1.7e12, 1]])).rejects.toThrow('not milliseconds');
    await expect(send(client, [...samplesFrom(0, 1, 1), ...samplesFrom(0, 1, 2)])).rejects.toThrow(
      'Two values',
    );
    await expect(send(client, samplesFrom(0, 10_001))).rejects.toThrow('10000');
    for (const name of ['participant', '../eda'])
      await expect(send(client, [], name)).rejects.toThrow('signal');
    for (const name of 'abcdefgh') await send(client, samplesFrom(0, 1), name);
    await expect(send(client, [], 'ninth')).rejects.toThrow('8 signals at most');
  });
});

describe('sensor-bridge.py', () => {
  needs('python3-websockets', spawnSync(PYTHON, ['-c', 'import websockets']).status === 0);

  it('sends what it reads, stamped with the time where a line has none', async () => {
    const { url, workspace, queries } = await openStudy();
    await consenting(url, queries[0]);
    const script = fileURLToPath(new URL('../../examples/sensor-bridge.py', import.meta.url));
    const running = promisify(execFile)(PYTHON, [script, url + queries[0]]);
    onTestFinished(() => void running.child.kill());
    running.child.stdin.end('time,eda\n1700000000.25,2.5\n3.5\n');
    expect((await running).stderr).toContain("Skipped 'time,eda'");
    expect(stored(workspace, 'p001')).toEqual([
      [1700000000.25, 2.5],
      [expect.closeTo(Date.now() / 1000, -2), 3.5],
    ]);
  });
});
