import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { evaluate } from '../../src/api/evaluate.ts';
import { CLI } from '../support/cli.ts';
import { needs } from '../support/needs.ts';
import { listening } from './clients.ts';

const PYTHON = '/usr/bin/python3';
const token = 'a+b&c';
const env = { ...process.env, EDRL_TOKEN: token };

function python(name, url) {
  const script = fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));
  const running = promisify(execFile)(PYTHON, [script, url], { env });
  onTestFinished(() => void running.child.kill());
  return running;
}

describe('the Python examples', () => {
  needs('python3-websockets', spawnSync(PYTHON, ['-c', 'import websockets']).status === 0);

  it('engine.py comes back after a broken connection, plays, and ends at bye', async () => {
    const broken = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    await once(broken, 'listening');
    const { port } = broken.address();
    const engine = python('engine.py', `ws://127.0.0.1:${port}`);
    const [socket] = await once(broken, 'connection');
    await once(socket, 'message');
    socket.terminate();
    await new Promise((resolve) => broken.close(resolve));
    const engines = await (await listening({ port, token })).ready;
    expect(await engines.evaluate([{ pieces: ['straight', 'loop'] }], 0)).toEqual([
      { feasible: true, trace: [0.1, 0.9] },
    ]);
    await engines.close();
    expect((await engine).stderr).toBe('');
  });

  it('trainer.py drives edrl serve, which stops cleanly', async () => {
    const server = spawn(process.execPath, [CLI, ...'serve racetrack --target max --port 0'.split(' ')], {
      env,
    });
    onTestFinished(() => void server.kill('SIGKILL'));
    const [line] = await once(server.stdout, 'data');
    const { content, reward } = JSON.parse((await python('trainer.py', `${line}`.trim())).stdout);
    expect(await evaluate({ game: 'racetrack', target: 'max', content })).toMatchObject({
      feasible: true,
      reward,
    });
    server.kill('SIGINT');
    expect(await once(server, 'exit')).toEqual([0, null]);
  });
});
