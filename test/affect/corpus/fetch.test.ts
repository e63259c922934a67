import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { fetchedFile } from '../../../src/affect/corpus/cache.ts';
import { fetchPinned } from '../../../src/affect/corpus/fetch.ts';
import { cachedFile } from '../../../src/affect/corpus/known.ts';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { fetchCorpus } from '../../../src/index.ts';
import { needsShared, shared } from '../../support/needs.ts';
import { scratchFile, scratchFolder } from '../../support/scratch.ts';

const BODY = 'player,speed,arousal\na,1,0.1\na,2,0.9\n';
const HASH = createHash('sha256').update(BODY).digest('hex');
const LIMITS = { bytes: 1000, silentSeconds: 20, totalSeconds: 20 };
const pinned = (url) => ({ name: 'tiny', url, hash: HASH, credit: 'made up' });

async function serve(answer) {
  const server = createServer((request, response) => answer(response, request));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/corpus.csv`;
}

let cache: string;
beforeEach(() => {
  cache = scratchFolder();
  vi.stubEnv('EDRL_CACHE', cache);
});
afterEach(() => vi.unstubAllEnvs());

describe('fetching a corpus', () => {
  it('downloads once, then answers from the cache', async () => {
    const answer = vi.fn((response) => response.end(BODY));
    const corpus = pinned(await serve(answer));
    const first = await fetchPinned(corpus, {});
    expect(first).toMatchObject({ name: 'tiny', hash: HASH, downloaded: true });
    expect(readFileSync(first.file, 'utf8')).toBe(BODY);
    expect(await fetchPinned(corpus, {})).toEqual({ ...first, downloaded: false });
    expect(answer).toHaveBeenCalledTimes(1);
  });

  it('notices a damaged copy and replaces it', async () => {
    const corpus = pinned(await serve((response) => response.end(BODY)));
    const { file } = await fetchPinned(corpus, {});
    writeFileSync(file, BODY.slice(0, -4));
    await expect(fetchedFile(corpus)).rejects.toThrow(/damaged.*edrl corpus fetch tiny/);
    const notify = vi.fn();
    expect((await fetchPinned(corpus, { notify })).downloaded).toBe(true);
    expect(notify).toHaveBeenCalledWith(expect.stringMatching(/damaged/));
    expect(readFileSync(await fetchedFile(corpus), 'utf8')).toBe(BODY);
  });

  const cutOff = (response) =>
    response
      .writeHead(200, { 'content-length': BODY.length })
      .write(BODY.slice(0, 9), () => response.socket.end());
  const trickle = (response) => {
    const timer = setInterval(() => response.write('a'), 10);
    response.on('close', () => clearInterval(timer));
  };

  it.each([
    ['cut off', cutOff, {}, /cut off/],
    ['corrupt', (response) => response.end(BODY.replace('0.9', '0.8')), {}, /corrupt/],
    ['not found', (response) => response.writeHead(404).end(), {}, /status 404/],
    ['too large', (response) => response.write('a'.repeat(1001)), {}, /larger than 1000 bytes/],
    ['unanswered', () => {}, { silentSeconds: 0.1 }, /sent nothing/],
    ['stalled', (response) => response.write('player'), { silentSeconds: 0.1 }, /sent nothing/],
    ['endless', trickle, { totalSeconds: 0.1 }, /took more than/],
    ['hung up on', (response) => response.destroy(), {}, /cannot be reached/],
  ])('saves nothing of a download that is %s', async (_, answer, limits, message) => {
    await expect(fetchPinned(pinned(await serve(answer)), {}, { ...LIMITS, ...limits })).rejects.toThrow(
      message,
    );
    expect(readdirSync(cache)).toEqual([]);
  });

  it("holds a mirror to the pinned hash, and keeps the mirror's query out of the message", async () => {
    const mirror = `${await serve((response) => response.end(BODY))}?token=hush`;
    const error = await fetchCorpus({ corpus: 'again-solid', mirror }).catch((thrown) => thrown);
    expect(error.message).toMatch(/corrupt/);
    expect(error.message).not.toMatch(/hush/);
  });

  it('refuses an unknown name, and a path in place of a URL', async () => {
    const mirror = await serve((response) => response.end(BODY));
    await expect(fetchCorpus({ corpus: 'solid', mirror })).rejects.toThrow(/again-solid, again-heist/);
    await expect(fetchCorpus({ corpus: 'again-solid', mirror: 'solid.csv' })).rejects.toThrow(
      /no http or https URL/,
    );
  });

  it('says how to fetch a name that is not in the cache', () =>
    expect(loadCorpus('again-heist')).rejects.toThrow(/edrl corpus fetch again-heist/));

  it('names the setting when the cache is no folder', async () => {
    vi.stubEnv('EDRL_CACHE', scratchFile('taken', ''));
    const corpus = pinned(await serve((response) => response.end(BODY)));
    await expect(fetchPinned(corpus, {})).rejects.toThrow(/EDRL_CACHE/);
  });

  it('falls back on XDG_CACHE_HOME', () => {
    vi.stubEnv('EDRL_CACHE', '');
    vi.stubEnv('XDG_CACHE_HOME', cache);
    expect(cachedFile(pinned(''))).toContain(join(cache, 'edrl', 'corpora', 'tiny-'));
  });
});

describe('fetching AGAIN from a mirror', () => {
  needsShared();

  it.each([
    ['solid', 121],
    ['heist', 122],
  ])('makes the name again-%s usable', async (game, players) => {
    const mirror = await serve((response) => response.end(readFileSync(shared(`data/again/${game}.csv`))));
    await fetchCorpus({ corpus: `again-${game}`, mirror });
    const corpus = await loadCorpus(`again-${game}`);
    expect(corpus.name).toBe(`again-${game}`);
    expect(corpus.sessions).toHaveLength(players);
  });
});
