import { once } from 'node:events';
import { get } from 'node:http';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { LIMITS } from '../../src/remote/limits.ts';
import { serveSockets } from '../../src/remote/socket-server.ts';
import { connect, listening, served } from './clients.ts';

beforeEach(() => void vi.stubEnv('EDRL_TOKEN', ''));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function statusOfRequest(url, headers) {
  const [response] = await once(get(url.replace('ws:', 'http:'), { headers }), 'response');
  return response.resume().statusCode;
}

async function expectRefused(url, headers, status) {
  await expect(connect(url, { headers })).rejects.toThrow(`${status}`);
  expect(await statusOfRequest(url, headers)).toBe(status);
}

async function expectAdmitted(url, headers) {
  await connect(url, { headers });
  expect(await statusOfRequest(url, headers)).toBe(426);
}

describe.each([
  ['engines', listening],
  ['trainers', served],
])('the listener for %s', (_, start) => {
  it('is on loopback, and refuses other origins and host names', async () => {
    const { url } = await start();
    expect(url).toMatch(/^ws:\/\/127\.0\.0\.1:\d+$/);
    await expectAdmitted(url, {});
    await expectAdmitted(url, { origin: url.replace('ws:', 'http:') });
    for (const origin of ['https://example.test', 'http://127.0.0.1:1', 'null'])
      await expectRefused(url, { origin }, 403);
    await expectRefused(url, { 'sec-fetch-site': 'cross-site' }, 403);
    await expectRefused(
      url,
      { host: 'localhost.example.test', origin: 'http://localhost.example.test' },
      403,
    );
  });

  it('needs a token on any other host, and never shows it', async () => {
    await expect(start({ host: '0.0.0.0' })).rejects.toThrow(/needs a token/);
    await expect(start({ host: '0.0.0.0', token: '' })).rejects.toThrow(/token must be/);
    const listener = await start({ host: '0.0.0.0', token: 'sesame' });
    const url = listener.url.replace('0.0.0.0', '127.0.0.1');
    await expectRefused(url, {}, 401);
    await expectRefused(url, { authorization: 'Bearer sesam' }, 401);
    await expectAdmitted(url, { authorization: 'Bearer sesame' });
    await expectAdmitted(`${url}/?token=sesame`, {});
    expect(JSON.stringify(listener)).not.toContain('sesame');
  });

  it('takes the token from EDRL_TOKEN, on loopback too', async () => {
    vi.stubEnv('EDRL_TOKEN', 'sesame');
    const { url } = await start();
    await expectRefused(url, {}, 401);
    await expectAdmitted(`${url}/?token=sesame`, {});
  });

  it('explains a busy or impossible port', async () => {
    const port = Number(new URL((await start()).url).port);
    await expect(start({ port })).rejects.toThrow(`Port ${port} is in use`);
    await expect(start({ port: 70_000 })).rejects.toThrow(/up to 65535/);
  });
});

describe('limits', () => {
  async function sink() {
    const { url, close } = await serveSockets({ port: 0 }, () => ({ receive() {}, end() {} }));
    onTestFinished(close);
    return url;
  }

  it('closes a connection whose message is too large', async () => {
    const client = await connect(await sink());
    client.send('x'.repeat(LIMITS.messageBytes + 1));
    expect(await client.closed).toBe(1009);
  });

  it('closes a connection that sends too fast', async () => {
    const client = await connect(await sink());
    vi.spyOn(performance, 'now').mockReturnValue(0);
    for (let sent = 0; sent <= LIMITS.messagesPerSecond; sent++) client.send('1');
    expect((await client.next()).message).toMatch(/messages came in a second/);
  });

  it('refuses one connection too many', async () => {
    const url = await sink();
    for (let count = 0; count < LIMITS.connections; count++) await connect(url);
    await expect(connect(url)).rejects.toThrow('503');
  });
});
