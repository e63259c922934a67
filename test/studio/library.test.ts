import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compare, design } from '../../dist/index.js';
import { readComparison } from '../../src/experiment/store/comparison-store.ts';
import { scratchFolder } from '../support/scratch.ts';
import { connect, openStudio } from '../support/studio.ts';

const manorIn = (out) => design({ game: 'manor', designer: 'random', target: '0,1,2,3', budget: 10, out });

async function library() {
  const { url, workspace } = await openStudio();
  return { ...(await connect(url)), runs: join(workspace, 'runs') };
}

test('runs are listed newest first, with unfinished and damaged folders as such', async () => {
  const { ask, runs } = await library();
  expect(await ask('library.list')).toEqual({ runs: [], total: 0 });
  const { reward, content, report } = await manorIn(join(runs, 'whole'));
  for (const copy of ['stopped', 'torn']) cpSync(join(runs, 'whole'), join(runs, copy), { recursive: true });
  rmSync(join(runs, 'stopped/result.json'));
  writeFileSync(join(runs, 'torn/result.json'), '{"format":');
  writeFileSync(join(runs, 'README.md'), 'No run.');
  for (const [at, name] of ['stopped', 'whole', 'torn'].entries()) utimesSync(join(runs, name), at, at);
  expect((await ask('library.list')).runs).toMatchObject([
    { name: 'torn', state: 'damaged', note: expect.stringMatching(/^runs.torn.result\.json/) },
    { name: 'whole', state: 'finished', game: 'manor', designers: ['random'], reward },
    { name: 'stopped', state: 'unfinished', game: 'manor' },
  ]);
  expect(await ask('library.level', { name: 'whole' })).toEqual({ game: 'manor', content });
  expect(await ask('library.report', { name: 'whole' })).toEqual({ html: readFileSync(report, 'utf8') });
  await expect(ask('library.level', { name: 'stopped' })).rejects.toThrow('no such finished design');
}, 30_000);

test('the list stops at the newest 200', async () => {
  const { ask, runs } = await library();
  for (let at = 0; at < 203; at++) {
    mkdirSync(join(runs, `${at}`), { recursive: true });
    utimesSync(join(runs, `${at}`), at, at);
  }
  const { runs: listed, total } = await ask('library.list');
  expect([total, listed.length, listed[0].name, listed[199].name]).toEqual([203, 200, '202', '3']);
});

test("a comparison offers each cell's best design", async () => {
  const { ask, runs } = await library();
  const out = join(runs, 'grid');
  const request = { game: 'manor', designers: ['random'], targets: ['0,1,2,3', '3,0,3'], runs: 3, budget: 5 };
  const { cells } = await compare({ ...request, workers: 1, out });
  const { state, designs } = await ask('library.open', { name: 'grid' });
  expect(state).toBe('finished');
  expect(designs.map(({ reward }) => reward)).toEqual(
    cells.map((cell) => Math.max(...cell.runs.map(({ reward }) => reward))),
  );
  const lines = readFileSync(join(out, 'runs.jsonl'), 'utf8').trim().split('\n');
  const { seed } = cells[1].runs.find(({ reward }) => reward === designs[1].reward);
  const best = (await readComparison(out)).runs.find(
    ({ key }) => key.seed === seed && key.target === cells[1].target,
  );
  expect((await ask('library.level', { name: 'grid', cell: designs[1] })).content).toEqual(
    best.record.content,
  );
  writeFileSync(join(out, 'runs.jsonl'), `${lines.slice(0, -1).join('\n')}\n`);
  expect((await ask('library.list')).runs).toMatchObject([
    { state: 'unfinished', note: '5 of 6 runs are done.' },
  ]);
}, 30_000);

test('no name or link leads outside the workspace', async () => {
  const { ask, runs } = await library();
  const outside = join(scratchFolder(), 'run');
  await manorIn(outside);
  mkdirSync(runs, { recursive: true });
  symlinkSync(outside, join(runs, 'linked'));
  writeFileSync(join(outside, 'runs.jsonl'), '');
  for (const file of ['settings.json', 'result.json', 'runs.jsonl', 'report.html']) {
    cpSync(outside, join(runs, file), { recursive: true });
    rmSync(join(runs, file, file));
    symlinkSync(join(outside, file), join(runs, file, file));
    const method = file === 'report.html' ? 'library.report' : 'library.level';
    await expect(ask(method, { name: file })).rejects.toThrow('outside');
  }
  for (const method of ['library.open', 'library.report', 'library.level']) {
    await expect(ask(method, { name: 'linked' })).rejects.toThrow('outside');
    for (const name of ['..', '../..', outside, 'a/../../..', '..\\..', ''])
      await expect(ask(method, { name })).rejects.toThrow('name of a folder');
  }
  const linked = (await ask('library.list')).runs.find(({ name }) => name === 'linked');
  expect([linked.state, linked.game]).toEqual(['damaged', undefined]);
  rmSync(runs, { recursive: true });
  symlinkSync(join(outside, '..'), runs);
  await expect(ask('library.list')).rejects.toThrow('outside');
}, 30_000);
