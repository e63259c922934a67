import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CLI, edrl, edrlJson, expectRefusal } from '../support/cli.ts';
import { needsRedis, startRedis, until } from '../support/redis.ts';
import { scratchFolder } from '../support/scratch.ts';

const GRID = 'compare racetrack --designers random,ga --targets max --runs 2 --budget 300 --corpus demo';
const PASSWORD = 'open/sesame';

async function startWorker(env, ...flags) {
  const child = spawn(process.execPath, [CLI, 'worker', '--workers', '1', '--json', ...flags], {
    env,
    cwd: scratchFolder(),
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (output[stream] += text));
  await until(() => output.stderr.includes('takes runs'));
  return {
    async end(signal) {
      child.kill(signal);
      // Under npm a signal arrives twice.
      setTimeout(() => child.kill(signal), 2);
      const [status] = await once(child, 'close');
      return { status, ...output };
    },
  };
}

const withoutTimes = (value) => JSON.stringify(value, (key, item) => (key === 'seconds' ? 0 : item));

describe('edrl compare --queue, and edrl worker', () => {
  needsRedis();

  it('run a plug-in only where the operator has loaded the same file', async () => {
    const redis = await startRedis();
    const env = { ...process.env, EDRL_QUEUE: redis.url };
    const cwd = scratchFolder();
    const game = resolve('examples/corridor-shooter.ts');
    writeFileSync(join(cwd, 'other.ts'), `${readFileSync(game)}// another version\n`);
    writeFileSync(
      join(cwd, 'plays.csv'),
      `player,playerHealth,arousal\n${Array.from({ length: 12 }, (_, row) => `p,${row / 12},${row % 2}`).join('\n')}`,
    );
    const grid = ['compare', game, ...'--corpus plays.csv --designers ga --runs 1 --budget 60'.split(' ')];
    const queued = [...grid, '--queue', redis.url, '--out', 'grid', '--resume'];
    for (const [flags, message] of [
      [[], /does not know "corridor"/],
      [['--load', join(cwd, 'other.ts')], /another version/],
    ]) {
      const worker = await startWorker(env, ...flags);
      expect(await edrl(queued, { cwd })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(message),
      });
      await worker.end('SIGINT');
    }
    await startWorker(env, '--load', game);
    const [remote, local] = await Promise.all([edrlJson(queued, { cwd }), edrlJson(grid, { cwd })]);
    expect(remote.cells).toEqual(local.cells);
  });

  it('survive a killed worker with the result of one thread, and keep the password to themselves', async () => {
    const redis = await startRedis({ password: PASSWORD });
    const env = { ...process.env, EDRL_QUEUE: redis.url };
    const out = scratchFolder();
    const doomed = await startWorker(env);
    const queued = edrl(`${GRID} --queue ${redis.url} --out ${out} --json`);
    await until(async () => (await redis.call('keys', '*:lock')).length);
    await doomed.end('SIGKILL');
    const heir = await startWorker(env);
    const local = await edrlJson(`${GRID} --workers 1 --out ${scratchFolder()}`);
    const { status, stdout, stderr } = await queued;
    expect(status, stderr).toBe(0);
    expect(withoutTimes(JSON.parse(stdout).cells)).toBe(withoutTimes(local.cells));

    const stopped = await heir.end('SIGINT');
    expect(stopped.status).toBe(0);
    expect(JSON.parse(stopped.stdout)).toEqual({ runs: 4, failures: 0, handedBack: 0 });
    const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const stored = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'));
    expect([stdout, stderr, stopped.stderr, ...stored].filter((text) => text.includes('sesame'))).toEqual([]);
    expect(await redis.leftovers()).toEqual([]);
  });

  it('name the address, and no password, when Redis refuses them or is gone', async () => {
    const redis = await startRedis({ password: PASSWORD });
    const naming = (fault) => new RegExp(`^(?![^]*sesame).*${redis.address}.*${fault}`);
    const env = { ...process.env, EDRL_DEBUG: '' };
    await expectRefusal(`worker --queue redis://:shut-sesame@${redis.address}`, naming('password'), { env });
    const worker = await startWorker({ ...env, EDRL_QUEUE: redis.url });
    await redis.kill();
    await expectRefusal(`compare racetrack --out ${scratchFolder()} --queue`, naming('ECONNREFUSED'), {
      env: { ...env, EDRL_QUEUE: redis.url },
    });
    expect(await worker.end('SIGTERM')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Lost Redis'),
    });
  });
});
