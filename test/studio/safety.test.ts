import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Workspace } from '../../src/studio/server/workspace.ts';
import { scratchFolder } from '../support/scratch.ts';
import { connect, openStudio } from '../support/studio.ts';

async function statusOf(url, path, headers = {}) {
  const [response] = await once(get(url, { path, headers }), 'response');
  response.resume();
  return response.statusCode;
}

describe('the studio', () => {
  it('serves its own pages and nothing else, and only under its own name', async () => {
    const { url } = await openStudio();
    const paths = ['/', '/../package.json', '/..%2f..%2findex.js', '/../server/server.js'];
    expect(await Promise.all(paths.map((path) => statusOf(url, path)))).toEqual([200, 404, 404, 404]);
    expect(await statusOf(url, '/', { host: 'elsewhere.example' })).toBe(403);
    await expect(connect(url, '', { origin: 'http://elsewhere.example' })).rejects.toThrow(/403/);
  });

  it('needs a token beyond loopback, and knows no made-up participant', async () => {
    await expect(openStudio({ host: '127.0.0.2' })).rejects.toThrow(/needs a token/);
    const { url } = await openStudio({ host: '127.0.0.2', token: 'sesame' });
    for (const query of ['', '?token=guess', '?participant=guess', '?participant='])
      await expect(connect(url, query)).rejects.toThrow(/401/);
    await expect(connect(url, '?token=sesame', { origin: 'http://elsewhere.example' })).rejects.toThrow(
      /403/,
    );
    await expect((await connect(url, '?token=sesame')).ask('constructor')).rejects.toThrow(
      /no method "constructor"/,
    );
  });

  it('answers rubbish with an error, and hangs up on too much', async () => {
    const { url } = await openStudio();
    const [odd, large, fast] = await Promise.all([1, 2, 3].map(() => connect(url)));
    odd.socket.send('{"id": [');
    expect(JSON.parse((await once(odd.socket, 'message'))[0]).error).toMatch(/not JSON/);
    large.socket.send('x'.repeat(2 ** 20 + 1));
    await once(large.socket, 'close');
    for (let id = 0; id < 2100; id++) fast.socket.send(JSON.stringify({ id, cancel: true }));
    expect((await once(fast.socket, 'close'))[0]).toBe(1008);
  });
});

it('a workspace lets no path or link lead outside it', () => {
  const [root, outside] = [scratchFolder(), scratchFolder()];
  symlinkSync(outside, join(root, 'link'));
  const workspace = new Workspace(root);
  for (const path of ['..', 'runs/../../x', outside, 'link/new/file', 'a\0b'])
    expect(() => workspace.path(path)).toThrow(/outside/);
  expect(workspace.path('runs', '..dots')).toBe(join(workspace.root, 'runs/..dots'));
});
