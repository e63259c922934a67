import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serverAt } from '../../../src/experiment/queue/connection.ts';
import { readData, readJob, readReport } from '../../../src/experiment/queue/protocol.ts';
import { sha256 } from '../../../src/io/sha256.ts';

const job = {
  seed: 1,
  game: 'racetrack',
  designer: 'go-explore',
  set: { pieces: '7', 'ga.mutation': '0.25', layers: '32, 32', elitism: true, evaluator: 'playthrough' },
  target: { name: 'wishes/calm.csv', kind: 'levels', values: [0, 1] },
  cluster: 'all',
  plays: 1,
  supportPenalty: 0,
  judges: [],
  playSeed: 0,
  budget: 10,
};

describe('a job from the queue', () => {
  it('arrives as it was sent', () => {
    expect(JSON.stringify(readJob(JSON.stringify(job)))).toBe(JSON.stringify(job));
  });

  it.each([
    ['target', { target: 'wish.csv' }],
    ['corpus', { corpus: 'players.csv' }],
    ['game', { game: './game.js' }],
    ['designer', { designer: { name: 'ga' } }],
    ['model', { model: 'file:///model.js' }],
    ['set.policy', { set: { policy: 'policy.json' } }],
    ['set.policy', { set: { policy: ['../policy'] } }],
    ['set.policy', { set: { policy: { file: 'policy' } } }],
    ['set.evaluator', { set: { evaluator: 'ws://engine' } }],
    ['checkpoint', { checkpoint: 'saved.json' }],
  ])('is refused by its %s: %j', (key, change) => {
    expect(() => readJob(JSON.stringify({ ...job, ...change }))).toThrow(key);
  });
});

it('refuses a corpus that differs from its hash, or is a path', () => {
  const text = JSON.stringify({ name: 'a', hash: 'h', features: [], sessions: [], modelLabelled: true });
  expect(readData(text, sha256(text)).name).toBe('a');
  expect(() => readData(text.replace('"a"', '"b"'), sha256(text))).toThrow(/damaged/);
  expect(() => readData('"players.csv"', sha256('"players.csv"'))).toThrow(/refused/);
});

it('refuses a result with no reward', () => {
  expect(() => readReport('{"type":"done","record":{}}')).toThrow(/record.reward/);
});

describe("a queue's URL", () => {
  it('gives an address with no password', () => {
    const { address, options, explain } = serverAt('rediss://ada:se%2Fcret@[::1]/2');
    expect(address).toBe('[::1]:6379');
    expect(options).toEqual({
      host: '::1',
      port: 6379,
      db: 2,
      username: 'ada',
      password: 'se/cret',
      tls: {},
    });
    expect(explain(new Error('unknown command AUTH se/cret'))).toBe('unknown command AUTH ***');
  });

  it('names its host to a TLS server', () => {
    expect(serverAt('rediss://box').options.tls).toEqual({ servername: 'box' });
  });

  it.each([
    'http://:secret@box',
    'secret@box:6379',
    'redis://:secret#1@box',
    'redis://secret:12/3@box',
    'redis://:secret%@box',
  ])('is refused, and not repeated: %s', (url) => {
    expect(() => serverAt(url)).toThrow(/^(?!.*secret).*cannot be read/);
  });

  it('comes from EDRL_QUEUE only when none is given', () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('EDRL_QUEUE', 'redis://box:7000');
    const addresses = [undefined, '', 'redis://other'].map((url) => serverAt(url).address);
    expect(addresses).toEqual(['box:7000', 'box:7000', 'other:6379']);
    vi.stubEnv('EDRL_QUEUE', '');
    expect(() => serverAt(undefined)).toThrow(/EDRL_QUEUE/);
  });
});
