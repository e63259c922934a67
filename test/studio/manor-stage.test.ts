import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { inputFor } from '../../src/studio/web/manor/controls.ts';
import { connect, needsChromium, openPage, openStudio } from '../support/studio.ts';

// Three rooms of 3 by 3 in a row: the start, a lit one with an item, and a monster at the objective.
const manor = {
  width: 9,
  height: 3,
  tiles: Array.from({ length: 27 }, (_, tile) => Math.floor((tile % 9) / 3)),
  doors: [
    [0, 1],
    [1, 2],
  ],
  start: 0,
  objective: 2,
  monsters: [2],
  lights: [1],
  items: [1],
};
const level = { game: 'manor', content: manor };

let bundle = '';
beforeAll(async () => {
  const entry = new URL('manor-kit.ts', import.meta.url).pathname;
  const lib = { entry, name: 'kit', formats: ['iife'], cssFileName: 'kit' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, lib },
  });
  bundle = `${output[0].code}; globalThis.kit = kit; 0`;
}, 30_000);

async function openKit() {
  const page = await openPage((await openStudio()).url, { webgl: false });
  await page.evaluate(bundle);
  return page;
}

test('keys become forward, sideways, turn, sprint and use', () => {
  expect(inputFor(new Set(['KeyW', 'KeyA', 'ArrowRight', 'ShiftLeft']))).toEqual([1, -1, 0.4, 1, 0]);
  expect(inputFor(new Set(['ArrowDown', 'KeyA', 'KeyD', 'Space', 'ArrowLeft']), -1)).toEqual([
    -1, 0, -1, 0, 1,
  ]);
});

test('sounds are ranked by tension, drawn by seed, or left out, and come as WAV', async () => {
  const { ask } = await connect((await openStudio()).url);
  const ranks = async (condition, seed = 1) =>
    (await ask('sound.rooms', { manor, condition, seed })).rooms.map(({ rank }) => rank);
  const ranked = await ranks('ranked');
  expect(ranked[2]).toBeLessThan(Math.min(ranked[0], ranked[1]));
  expect(await ranks('random', 4)).toEqual(await ranks('random', 4));
  expect(await ranks('random', 4)).not.toEqual(await ranks('random', 5));
  expect(await ranks('none')).toEqual([]);
  const wav = Buffer.from((await ask('sound.loop', { rank: ranked[2] })).wav, 'base64');
  expect(wav.toString('latin1', 8, 12)).toBe('WAVE');
  expect(wav.readUInt32LE(4)).toBe(wav.length - 8);
  await expect(ask('sound.loop', { rank: 9999 })).rejects.toThrow('no sound 9999');
  await expect(
    ask('sound.rooms', { manor: { ...manor, width: 8 }, condition: 'none', seed: 1 }),
  ).rejects.toThrow('"tiles"');
});

describe('in Chromium', () => {
  needsChromium();

  test('the glTF loads back with named nodes, and walls open only at doors', async () => {
    const page = await openKit();
    const { names, objective, clear } = await page.evaluate(async (level) => {
      const { scene } = await new kit.GLTFLoader().parseAsync(await kit.exportGltf(level), '');
      scene.updateMatrixWorld();
      const rooms = scene.children.filter(({ name }) => name.startsWith('room'));
      const eastFrom = (z) => new kit.Raycaster(new kit.Vector3(1, 1, z), new kit.Vector3(1, 0, 0));
      return {
        names: scene.children.map(({ name }) => name),
        objective: scene.getObjectByName('objective').position.toArray(),
        clear: [1.25, 3.75, 6.25].map((z) => eastFrom(z).intersectObjects(rooms)[0].point.x),
      };
    }, level);
    expect(names).toEqual([
      'room-0',
      'room-1',
      'room-2',
      'start',
      'objective',
      'monster-0',
      'light-0',
      'item-0',
    ]);
    expect(objective).toEqual([18.75, 0, 3.75]);
    expect(clear.map((x) => Number(x.toFixed(2)))).toEqual([7.5, 22.5, 7.5]);
  }, 30_000);

  test('a stage is silent until it starts, sounds, prompts at the objective, and leaves nothing', async () => {
    const page = await openKit();
    const seen = await page.evaluate(async (level) => {
      let meter = null;
      const Real = AudioContext;
      globalThis.AudioContext = class extends Real {
        get destination() {
          meter ??= this.createAnalyser();
          meter.connect(super.destination);
          return meter;
        }
      };
      const box = document.body.appendChild(document.createElement('div'));
      const game = kit.liveGame(level, 1);
      const stage = await kit.createStage({ level, game, box, flat: true, sound: 'ranked', seed: 1 });
      const peak = async () => {
        await new Promise((resolve) => setTimeout(resolve, 200));
        const samples = new Float32Array(2048);
        meter?.getFloatTimeDomainData(samples);
        return Math.max(...samples);
      };
      const before = await peak();
      stage.setPaused(false);
      while ((await peak()) < 0.001) if (performance.now() > 20_000) throw new Error('No sound came');
      while (game.simulation.player.x < 7.3 && !game.over) {
        game.step(stage.inputFor(new Set(['KeyW'])));
        stage.stepped();
      }
      stage.draw(1);
      const text = box.textContent;
      stage.dispose();
      await peak();
      return { before, text, left: box.children.length, audio: meter.context.state };
    }, level);
    expect(seen).toEqual({ before: 0, text: expect.stringContaining('Press E'), left: 0, audio: 'closed' });
  }, 30_000);
});
