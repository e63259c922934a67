import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { edrl, edrlJson, expectRefusal } from '../support/cli.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

const scoreOf = ({ content, trace, target, reward, accuracy }) => ({
  content,
  trace,
  target,
  reward,
  accuracy,
});

describe('design and evaluate', () => {
  it('writes a run whose design evaluates, and whose windows predict, to the same trace', async () => {
    const cwd = scratchFolder();
    const run = await edrlJson('design racetrack --budget 120 --seed 0 --corpus demo --out run', { cwd });
    expect(run).toMatchObject({
      evaluations: 120,
      settings: { seed: 0 },
      model: { name: 'knn', modelLabelled: true },
    });
    expect(
      readdirSync(join(cwd, 'run'))
        .filter((name) => name[0] !== '.')
        .sort(),
    ).toEqual([
      'checkpoint.json.gz',
      'design.json',
      'history.jsonl',
      'report.html',
      'result.json',
      'settings.json',
      'track.png',
      'track.svg',
    ]);
    expect(readFileSync(join(cwd, 'run/history.jsonl'), 'utf8').trim().split('\n')).toHaveLength(121);
    expect(readFileSync(run.report, 'utf8')).toContain('model-labelled');
    const again = await edrlJson('evaluate racetrack run/design.json --corpus demo --windows w.csv', { cwd });
    expect(scoreOf(again)).toEqual(scoreOf(run));
    expect((await edrlJson('corpus predict w.csv --corpus demo', { cwd })).predictions).toEqual(run.trace);
    const renamed = readFileSync(join(cwd, 'w.csv'), 'utf8').replace('Time_Index', 'step');
    writeFileSync(join(cwd, 'steps.csv'), renamed);
    expect(await edrlJson('corpus predict steps.csv --columns time=step', { cwd })).toEqual(
      await edrlJson('corpus predict w.csv', { cwd }),
    );
    await expectRefusal('evaluate racetrack run/design.json --windows w.csv', /w\.csv/, { cwd });
  });

  it('never overwrites a run', async () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, 'mine'));
    writeFileSync(join(cwd, 'mine/report.html'), 'precious');
    await expectRefusal('design racetrack --budget 20 --out mine', /mine/, { cwd });
    expect(readFileSync(join(cwd, 'mine/report.html'), 'utf8')).toBe('precious');
    await Promise.all([1, 2].map(() => edrlJson('design racetrack --budget 20', { cwd })));
    expect(readdirSync(join(cwd, 'runs'))).toHaveLength(2);
  });

  it('scores a track that collides as infeasible', async () => {
    const file = scratchFile('track.json', JSON.stringify({ pieces: Array(4).fill('left') }));
    expect(await edrlJson(['evaluate', 'racetrack', file])).toMatchObject({
      feasible: false,
      reward: -1000,
      accuracy: null,
    });
  });

  it('names a bad piece and its file', async () => {
    const file = scratchFile('track.json', '{"pieces": ["left", "ramp"]}');
    await expectRefusal(
      ['evaluate', 'racetrack', file],
      /track\.json: Entry 2 of "pieces" is "ramp"\. Choose from: straight/,
    );
  });

  it.each([
    ['design kart', /Unknown game "kart".*racetrack/],
    ['design racetrack --designer gpt', /random, ga, go-explore/],
    ['design racetrack --target wild', /max, min, fluctuating/],
    ['design racetrack --set peices=4', /"peices".*pieces, width, height/],
    ['design racetrack --set pieces=201', /from 1 up to 200/],
    ['design racetrack --budget 0', /budget/],
    ['design racetrack --seed x', /--seed/],
    ['design racetrack --bogus', /--bogus[\s\S]*--designer/],
    ['design racetrack --cluster 2', /--cluster needs a corpus/],
    ['design racetrack --model knn', /needs a corpus/],
    ['design racetrack --set width=2', /No feasible design exists/],
    [
      'design racetrack --set width=3 --set height=3 --budget 60',
      /no feasible, complete design in 60 evaluations/,
    ],
  ])('refuses %s', (args, message) => expectRefusal(args, message, { cwd: scratchFolder() }));

  it('shows help with status 0', async () => {
    expect(await edrl('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('design') });
  });

  it('runs the example program', () => {
    const output = execFileSync(process.execPath, [resolve('scripts/design-a-track.mjs')], {
      cwd: scratchFolder(),
    });
    expect(String(output)).toMatch(/^(\w+ ){9}\w+\nreward -0\.\d+, report at .*report\.html/);
  });
});

describe('on Solid Rally', () => {
  needsShared();

  it('designs on the SIMD kernel, with the same result twice', async () => {
    const args = ['design', 'racetrack', '--budget', '300', '--corpus', shared('data/again/solid.csv')];
    const cwd = scratchFolder();
    const [simd, plain] = await Promise.all([
      edrlJson(args, { cwd }),
      edrlJson([...args, '--set', 'kernel=plain'], { cwd }),
    ]);
    expect(simd.model).toMatchObject({
      corpusHash: expect.stringMatching(/^27823cc58eb6/),
      details: { kernel: 'simd' },
    });
    expect(scoreOf(plain)).toEqual(scoreOf(simd));
    expect(simd.reward).toBeGreaterThan(simd.unoptimised.reward);
  });
});
