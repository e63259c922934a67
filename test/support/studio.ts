import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { needs } from './needs.ts';
import { scratchFolder } from './scratch.ts';

/** The built studio, since its threads and pages are built JavaScript. It stops when the test ends. */
export async function openStudio(request = {}) {
  const { startStudio } = await import('../../dist/index.js');
  const workspace = request.workspace ?? scratchFolder();
  const studio = await startStudio({ ...request, workspace });
  onTestFinished(() => studio.close());
  return { ...studio, workspace };
}

/** A client of the studio's socket. `query` is such as `?participant=SECRET`. */
export async function connect(url, query = '', options = {}) {
  const socket = new WebSocket(url.replace('http', 'ws') + query, options);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  const calls = new Map();
  socket.on('message', (data) => {
    const { id, news, result, error } = JSON.parse(data);
    const call = calls.get(id);
    if (news !== undefined) call.onNews?.(news, () => socket.send(JSON.stringify({ id, cancel: true })));
    else if (error === undefined) call?.resolve(result);
    else call?.reject(new Error(error));
  });
  const ask = (method, params = {}, onNews = undefined) =>
    new Promise((resolve, reject) => {
      calls.set(calls.size + 1, { resolve, reject, onNews });
      socket.send(JSON.stringify({ id: calls.size, method, params }));
    });
  return { socket, ask };
}

const BROWSER = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find(existsSync);

export const needsChromium = () => needs('Chromium', BROWSER !== undefined);

/** A page in real Chromium. The test fails if the page throws. */
export async function openPage(url, { webgl = true, viewport = { width: 1100, height: 800 } } = {}) {
  const graphics = webgl
    ? ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']
    : ['--disable-3d-apis', '--disable-gpu'];
  const browser = await chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-quic', '--autoplay-policy=no-user-gesture-required', ...graphics],
  });
  const errors = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const page = await browser.newPage({ viewport });
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url);
  return page;
}
