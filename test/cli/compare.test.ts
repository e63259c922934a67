import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readExperimentFile } from '../../src/experiment/compare/experiment-file.ts';
import { planComparison } from '../../src/experiment/compare/plan.ts';
import { compare, defineDesigner, design } from '../../src/index.ts';
import { edrlJson, expectRefusal } from '../support/cli.ts';
import { digitsGame } from '../support/digits.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

describe('compare', () => {
  it('gives the same cells on one worker and two, and the same runs as design', async () => {
    const cwd = scratchFolder();
    const args =
      'compare racetrack --designers random,ga:parents=3 --targets max,0,2,1 --corpus demo --runs 2 --budget 70';
    const [one, two] = await Promise.all(
      [1, 2].map((n) => edrlJson(`${args} --workers ${n} --out c${n}`, { cwd })),
    );
    expect(two.cells).toEqual(one.cells);
    expect(one.cells.map(({ designer, target, cluster }) => `${designer} ${target} ${cluster}`)).toEqual([
      'random max all',
      'random 0,2,1 all',
      'ga:parents=3 max all',
      'ga:parents=3 0,2,1 all',
    ]);
    const alone = await design({
      game: 'racetrack',
      designer: 'ga',
      set: { parents: 3 },
      target: 'max',
      corpus: 'demo',
      budget: 70,
      seed: 2,
    });
    expect(one.cells[2].runs[1]).toEqual({ seed: 2, reward: alone.reward, accuracy: alone.accuracy });
    const report = readFileSync(one.report, 'utf8');
    rmSync(one.report);
    await edrlJson('report c1', { cwd });
    expect(readFileSync(one.report, 'utf8')).toBe(report);
    expect(readdirSync(one.folder)).toEqual(expect.arrayContaining(['cells.csv', 'table.md', 'table.tex']));
  });

  it('takes options that suit its own targets but not the default one', async () => {
    const { settings } = await planComparison({ game: 'manor', targets: ['max'], set: { rooms: 3 } });
    expect(settings.targets).toMatchObject([{ values: [0, 1.5, 3] }]);
  });

  it("hands a model's options to the model of every run", async () => {
    const { jobs } = await planComparison({ game: 'racetrack', corpus: 'demo', k: 7, runs: 1 });
    expect(jobs.map(({ job }) => job.set)).toEqual(Array(3).fill({ 'knn.k': 7 }));
  });

  it('reports a failing run and keeps the others', async () => {
    const moody = defineDesigner({
      name: 'moody',
      description: 'Fails on one seed.',
      options: {},
      create: ({ seed }) => ({
        ask() {
          if (seed === 2) throw new Error('out of ideas');
          return [{ content: { digits: [0, seed] }, status: 'complete' }];
        },
        tell() {},
        save: () => null,
        load() {},
      }),
    });
    const { cells, failures } = await compare({
      game: digitsGame,
      designers: [moody],
      runs: 3,
      budget: 5,
      out: scratchFolder(),
    });
    expect(cells[0].runs.map(({ seed, reward }) => [seed, reward])).toEqual([
      [1, -1],
      [3, 0],
    ]);
    expect(failures).toEqual([
      { key: { designer: 'moody', target: 'max', cluster: 'all', seed: 2 }, message: 'out of ideas' },
    ]);
  });

  it('runs exhaustive once, as a yardstick that no designer beats', async () => {
    const { cells } = await compare({
      game: 'racetrack',
      designers: ['random', 'exhaustive'],
      set: { pieces: 3 },
      runs: 3,
      budget: 10,
      workers: 1,
    });
    expect(cells.map(({ runs }) => runs.length)).toEqual([3, 1]);
    expect(cells[1].reward.mean).toBeGreaterThan(cells[0].reward.mean);
  });

  it.each([
    ['compare racetrack --designers ga,ga', /Two of the designers are called "ga"/],
    ['compare racetrack --designers random --set parents=4', /Unknown option "parents"/],
    ['compare racetrack --corpus demo --clusters 9', /cluster/],
    ['compare racetrack --cluster 0 --clusters 1', /--clusters.*cannot be used with.*--cluster /],
    ['compare racetrack --workers 0', /workers/],
    ['report nowhere', /nowhere/],
  ])('refuses %s and writes nothing', async (args, message) => {
    const cwd = scratchFolder();
    await expectRefusal(args, message, { cwd });
    expect(readdirSync(cwd)).toEqual([]);
  });
});

describe('an experiment file', () => {
  it('is read as YAML or JSON, with paths from its own folder, and flags that win', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'wish.csv'), '0\n1\n2\n1\n');
    writeFileSync(
      join(folder, 'a.yaml'),
      'game: manor\ntargets: wish.csv\nruns: 9\ndesigners:\n  - designer: ga\n    label: small\n    set: { parents: 2 }\n',
    );
    writeFileSync(
      join(folder, 'b.json'),
      JSON.stringify(
        {
          game: 'manor',
          targets: ['wish.csv'],
          designers: [{ designer: 'ga', label: 'small', set: { parents: 2 } }],
        },
        null,
        '\t',
      ),
    );
    const [yaml, json] = await Promise.all(
      ['a.yaml', 'b.json'].map((file) =>
        edrlJson(['compare', join(folder, file), '--runs', '2', '--budget', '60'], { cwd: scratchFolder() }),
      ),
    );
    expect(yaml.cells).toEqual(json.cells);
    expect(yaml.settings).toMatchObject({
      seeds: [1, 2],
      designers: [{ label: 'small', options: { parents: 2 } }],
      targets: [{ values: [0, 1, 2, 1] }],
    });
  });

  it.each([
    ['k: 3\ndriver: excited', 'k=7', 'racetrack.driver=beginners'],
    ['set: { knn.k: 3, racetrack.driver: excited }', 'K=7', 'driver=beginners'],
  ])('yields %j to --set', async (lines, ...set) => {
    const file = scratchFile(
      'grid.yaml',
      `game: racetrack\ncorpus: demo\ndesigners: random\ntargets: max\n${lines}`,
    );
    const flags = ['--runs', '1', '--budget', '5', ...set.flatMap((option) => ['--set', option])];
    const { settings } = await edrlJson(['compare', file, ...flags], { cwd: scratchFolder() });
    expect([settings.gameOptions.driver, settings.clusters[0].model.details.k]).toEqual(['beginners', 7]);
  });

  it('takes designers and targets as the flags do', async () => {
    const file = scratchFile(
      'grid.yaml',
      'game: manor\ndesigners: [ga:mutation=0.2, ./own.mjs#second, ./own]\ntargets: ["0;1;2.5"]\n',
    );
    writeFileSync(
      join(dirname(file), 'own.mjs'),
      "export const first = { name: 'first', create: () => ({}) };\nexport const second = { ...first, name: 'second' };\n",
    );
    const { request } = await readExperimentFile(file);
    expect(request.designers[2].designer).toBe(join(dirname(file), 'own'));
    const { settings } = await planComparison({ ...request, designers: request.designers.slice(0, 2) });
    expect(settings).toMatchObject({
      designers: [{ label: 'ga:mutation=0.2', options: { mutation: 0.2 } }, { name: 'second' }],
      targets: [{ values: [0, 1, 2.5] }],
    });
  });

  it.each([
    ['game: manor\ntargetChanges: true\ntargets: [[0, 1]]', /line 3, key "targets": .*holds changes/],
    ['game: manor\nbugdet: 5', /line 2, key "bugdet": There is no such key.*budget/],
    ['game: manor\n\nruns: many', /line 3, key "runs": Give a whole number/],
    ['runs: 3', /key "game": It is missing/],
    ['game: manor\ndesigners:\n  - ga\n  - gpt', /line 4, key "designers": Unknown designer "gpt"/],
    [
      'game: manor\ndesigners:\n  - designer: ga\n    set:\n      elites: 1\n      parents: 0',
      /line 6, key "designers.set.parents"/,
    ],
    ['game: manor\nset:\n  width: 9\n  colour: red', /line 4, key "set.colour": Unknown option/],
    ['game: manor\ntargets:\n  - linear\n  - [0, 7]', /line 4, key "targets": Value 2/],
    ['game: racetrack\ncorpus: gone.csv', /line 2, key "corpus": .*gone\.csv/],
    ['game: manor\nruns: 2\nruns: 3', /line 3: Map keys must be unique/],
    ['game: manor\nformatVersion: 2', /version 2/],
  ])('names the key and line of the mistake in %j', async (text, message) => {
    await expect(compare({ file: scratchFile('grid.yaml', text) })).rejects.toThrow(message);
  });
});

describe("the papers' experiments", () => {
  needsShared();

  it.each([
    ['edrl-paper', 360],
    ['racetrack-optimum', 93],
    ['thesis-frames', 600],
    ['thesis-long-frames', 300],
  ])('%s plans %i runs', async (name, runs) => {
    const { request } = await readExperimentFile(resolve(`scripts/experiments/${name}.yaml`));
    const { jobs } = await planComparison({
      ...request,
      corpus: request.corpus && shared('data/again/solid.csv'),
    });
    expect(jobs).toHaveLength(runs);
  });
});
