import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkEnv, checkGame, defineGame, sequenceEnv } from '../../src/index.ts';
import { edrl, edrlJson, expectRefusal } from '../support/cli.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

const PLUGIN = `
import { defineDesigner, defineGame, defineModel, sequenceEnv } from 'edrl';
export default defineGame({
  name: 'hills',
  createEnv: () => sequenceEnv({ pieces: ['low', 'high'], length: 4 }),
  features: ['height'],
  play: ({ pieces }) => pieces.map((piece) => ({ height: piece === 'high' ? 1 : 0 })),
});
export const stubborn = defineDesigner({ name: 'stubborn', description: '', options: {}, create: () => ({
  ask: () => [{ content: { pieces: ['low', 'high', 'low', 'high'] }, status: 'complete' }], tell() {}, save: () => null, load() {} }) });
const slope = (features) => ({ name: 'slope', features, parameters: features, predict: (windows) => windows.slice(1).map(([now], at) => 0.5 + (now - windows[at][0]) / 2) });
export const model = defineModel({ name: 'slope', description: '', options: {}, fit: ({ features }) => slope(features), restore: slope });
`;
const CORPUS = `player,height,arousal\n${Array.from({ length: 24 }, (_, row) => `p${row >> 3},${row % 2},${row % 2}`).join('\n')}\n`;

function project(name = 'hills.ts') {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, name), PLUGIN);
  writeFileSync(join(cwd, 'plays.csv'), CORPUS);
  return { cwd };
}

describe('a plug-in', () => {
  it.each(['hills.ts', 'hills.mjs'])(
    '%s gives a game, a designer and a model to worker threads',
    async (file) => {
      const options = project(file);
      const { cells } = await edrlJson(
        `compare ./${file} --designers random,./${file} --model ./${file} --corpus plays.csv --runs 2 --budget 80 --workers 2 --out grid`,
        options,
      );
      expect(cells.map(({ designer, reward }) => [designer, reward.mean])).toEqual([
        ['random', 0],
        ['stubborn', 0],
      ]);
      await expectRefusal('report grid', /"hills".*--load/, options);
      await edrlJson(`report grid --load ./${file}`, options);
    },
  );

  it('can be an installed package', async () => {
    const options = project();
    const folder = join(options.cwd, 'node_modules/edrl-hills');
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, 'package.json'),
      '{ "name": "edrl-hills", "type": "module", "exports": "./game.js" }',
    );
    writeFileSync(join(folder, 'game.js'), PLUGIN);
    expect(await edrlJson('check edrl-hills --corpus plays.csv', options)).toMatchObject({
      game: 'hills',
      ok: true,
    });
  });

  it('has its model saved and used again, on threads too', async () => {
    const options = project();
    await edrlJson('corpus fit plays.csv --model ./hills.ts --out slope.json', options);
    const { cells } = await edrlJson(
      'compare hills --load ./hills.ts --designers stubborn --model slope.json --runs 2 --budget 2 --workers 2',
      options,
    );
    expect(cells[0].reward.mean).toBe(0);
  });

  it('has its designs checked, and is not resumed once it has changed', async () => {
    const options = project();
    const args = 'design ./hills.ts --corpus plays.csv --budget 20 --out run';
    await edrlJson(args, options);
    writeFileSync(join(options.cwd, 'odd.json'), '{ "pieces": ["low", "steep"] }');
    await expectRefusal(
      'evaluate ./hills.ts odd.json --corpus plays.csv',
      /odd\.json: Unknown piece 2, "steep".*low, high/,
      options,
    );
    appendFileSync(join(options.cwd, 'hills.ts'), '// changed\n');
    await expectRefusal(`${args} --resume`, /plugins hills was/, options);
  });

  it.each([
    ['export default {', /game\.ts cannot be loaded/],
    ['export const answer = 42;', /exports no game, designer or model/],
    ['throw new Error("boom");', /cannot be loaded: boom/],
  ])('that holds %j is refused', (source, message) =>
    expectRefusal(['design', scratchFile('game.ts', source)], message),
  );
});

describe('edrl check', () => {
  const gameThatPlays = (play, more = {}) =>
    defineGame({
      name: 'toy',
      createEnv: () => sequenceEnv({ pieces: ['a', 'b'], length: 3 }),
      features: ['speed'],
      play,
      ...more,
    });
  const steady = ({ pieces }) => pieces.map(() => ({ speed: 1 }));

  it('refuses the settings of a model, since it fits none', async () => {
    await expectRefusal('check racetrack --k 3', /--k/);
    await expect(checkGame({ game: 'racetrack', plays: 2 })).rejects.toThrow(/Unknown key.*"plays"/);
  });

  it.each(['racetrack', 'manor', gameThatPlays(steady)])('passes a sound game', async (game) => {
    expect((await checkGame({ game })).breaches).toEqual([]);
  });

  it.each([
    [
      'outcome',
      /feature speed is NaN in window 0/,
      gameThatPlays(({ pieces }) => pieces.map(() => ({ speed: 0 / 0 }))),
    ],
    [
      'play-seed',
      /Math\.random/,
      gameThatPlays(({ pieces }) => pieces.map(() => ({ speed: Math.random() }))),
    ],
    [
      'part-built',
      /It threw/,
      gameThatPlays(({ pieces }) => pieces.map(() => ({ speed: pieces[2].length }))),
    ],
    ['playable', /fewer than two windows/, gameThatPlays(() => [])],
    ['measure', /size is NaN/, gameThatPlays(steady, { measure: () => ({ size: Number.NaN }) })],
    ['draw', /xmlns/, gameThatPlays(steady, { draw: () => [{ name: '../up', caption: '', svg: '<svg/>' }] })],
    [
      'environment',
      /never gave a complete design/,
      gameThatPlays(steady, {
        createEnv: () => sequenceEnv({ pieces: ['a'], length: 3, allows: (_, laid) => laid.length < 2 }),
      }),
    ],
  ])('explains a breach of %s', async (rule, message, game) => {
    expect((await checkGame({ game })).breaches).toEqual([{ rule, message: expect.stringMatching(message) }]);
  });

  it('names the features that the corpus lacks, with status 2', async () => {
    const options = project();
    writeFileSync(join(options.cwd, 'other.csv'), CORPUS.replace('height', 'depth'));
    expect(await edrl('check ./hills.ts --corpus other.csv', options)).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/lacks the features height.*it has depth/),
    });
  });

  it('holds sequenceEnv to the contract, and the worked game to 100 lines', () => {
    expect(
      checkEnv(
        sequenceEnv({ pieces: ['a', 'b', 'c'], length: 9, allows: (piece, laid) => piece !== laid.at(-1) }),
      ),
    ).toEqual([]);
    expect(readFileSync('examples/corridor-shooter.ts', 'utf8').split('\n').length).toBeLessThan(100);
  });
});
