// Runs each page's `edrl` commands in order. The tutorial's `npx` lines are left to tools/check-package.mjs.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { cacheState } from '../src/affect/corpus/cache.ts';
import { cachedFile, KNOWN_CORPORA } from '../src/affect/corpus/known.ts';
import { CLI } from './support/cli.ts';
import { blocksIn, PAGES } from './support/manual.ts';
import { supplyFiles } from './support/manual-files.ts';
import { needsShared, shared } from './support/needs.ts';
import { scratchFolder } from './support/scratch.ts';

/** These run until they are stopped, or need Redis, and have tests of their own. */
const LEFT_OUT = /^edrl (studio|worker)\b|--queue/;
const IS_FULL = process.env.EDRL_FULL_MANUAL === '1';

/** The last of a repeated flag wins. */
const SHORTENED = `
  case "$1 $2" in
    design*) set -- "$@" --budget 120 ;;
    compare*) set -- "$@" --budget 40 --runs 1 --workers 1 ;;
    train*) set -- "$@" --budget 64 --set targets=4 --workers 1 ;;
    "corpus validate") set -- "$@" --folds 2 --shuffles 1 ;;
  esac`;

const scripts = PAGES.map((page) => ({
  page,
  script: blocksIn('sh')
    .flatMap(([owner, block]) => (owner === page ? block.replaceAll('\\\n', '').split('\n') : []))
    .filter((line) => line.startsWith('edrl ') && !LEFT_OUT.test(line))
    .join('\n'),
})).filter(({ script }) => script !== '');

async function run({ script }) {
  const cwd = scratchFolder();
  await supplyFiles(script, cwd);
  const shell = `set -e\nedrl() { ${IS_FULL ? '' : SHORTENED}\n"$NODE" "$CLI" "$@"; }\n${script}`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  const { stdout } = await promisify(execFile)('bash', ['-c', shell], { cwd, env });
  expect(stdout).toMatch(/\w/);
  expect(stdout).not.toMatch(/\b(undefined|NaN)\b/);
}

const timeout = IS_FULL ? 1_800_000 : 120_000;
const needsData = ({ script }) => /again-solid|scripts\/experiments/.test(script);

it.for(scripts.filter((entry) => !needsData(entry)))('the commands of $page run', { timeout }, run);

describe('with the racing corpus', () => {
  needsShared();
  afterEach(() => vi.unstubAllEnvs());

  it.for(scripts.filter(needsData))('the commands of $page run', { timeout }, async (entry) => {
    // With the corpus in the cache, `corpus fetch` downloads nothing.
    vi.stubEnv('EDRL_CACHE', scratchFolder());
    const corpus = KNOWN_CORPORA.find(({ name }) => name === 'again-solid');
    const file = cachedFile(corpus);
    mkdirSync(dirname(file));
    copyFileSync(shared('data/again/solid.csv'), file);
    expect(await cacheState(corpus)).toBe('good');
    await run(entry);
  });
});
