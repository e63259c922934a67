import { Raycaster, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { liveGame } from '../../src/play/index.ts';
import { ChaseCamera } from '../../src/studio/web/race/chase-camera.ts';
import { Poses } from '../../src/studio/web/race/poses.ts';
import { inScene } from '../../src/studio/web/race/shapes.ts';
import { exportGltf } from '../../src/studio/web/race/stage.ts';
import { circuit } from '../evaluators/racetrack/circuits.ts';

const LEVEL = { game: 'racetrack', content: circuit(['loop', 'bridge'], 6) };

/** Node lacks the FileReader with which three.js joins a file's parts. */
class BlobReader {
  async readAsArrayBuffer(blob) {
    this.result = await blob.arrayBuffer();
    this.onloadend();
  }
}

async function exported() {
  vi.stubGlobal('FileReader', BlobReader);
  onTestFinished(() => vi.unstubAllGlobals());
  const file = await exportGltf(LEVEL);
  return { file, ...(await new GLTFLoader().parseAsync(file, '')) };
}

function* firstLap() {
  const game = liveGame(LEVEL, 1);
  const poses = new Poses(game.simulation);
  while (game.simulation.car.lap === 0 && !game.over) {
    game.step(game.simulatedInput());
    poses.stepped();
    yield { race: game.simulation, poses };
  }
}

test('the glTF is binary, loads back, and names every mesh', async () => {
  const { file, scene, parser } = await exported();
  expect(new TextDecoder().decode(file.slice(0, 4))).toBe('glTF');
  expect([...new Uint32Array(file, 4, 2)]).toEqual([2, file.byteLength]);
  expect(
    parser.json.meshes
      .map(({ name }) => name)
      .sort()
      .join(' '),
  ).toBe('bridge-0 bridge-1 bridge-2 gantry glass left-0 loop-0 loop-1 loop-2 ring straight-0');
  expect(parser.json.nodes.filter(({ name }) => name.startsWith('tile-'))).toHaveLength(18);
  for (const { geometry } of scene.getObjectByName('racetrack').children) {
    expect(geometry.attributes.position.array.every(Number.isFinite)).toBe(true);
    expect(geometry.attributes.color.count).toBe(geometry.attributes.position.count);
  }
});

test('the exported road lies under the simulated wheels, round turns, over the bridge and in the loop', async () => {
  const { scene } = await exported();
  scene.updateMatrixWorld();
  const met = new Set();
  for (const { race } of firstLap()) {
    const { car } = race;
    if (car.midAir || race.steps % 2) continue;
    const lean = -Math.sin(car.pitch);
    const up = new Vector3(lean * car.headingX, Math.cos(car.pitch), -lean * car.headingY);
    const hits = new Raycaster(inScene(car).add(up), up.clone().negate()).intersectObject(scene);
    // On the flat, a car drives through the loop's glass feet.
    const hit = hits.find(({ object }) => car.pitch > 0 || !object.name.startsWith('glass'));
    expect(Math.abs(hit.distance - 1)).toBeLessThan(0.15);
    met.add(hit.object.name.replace(/-\d+/, ''));
  }
  expect([...met]).toEqual(expect.arrayContaining(['tile-left', 'tile-bridge', 'ring', 'glass']));
});

test('the camera keeps the car in view and never jumps, between steps and through a loop', () => {
  const camera = new ChaseCamera();
  let [before, highest] = [undefined, 0];
  for (const { race, poses } of firstLap()) {
    for (const between of [0, 0.5]) {
      const [pose] = poses.at(between);
      camera.follow(race, pose, race.time + (between - 1) * race.stepSeconds);
      camera.updateMatrixWorld();
      const { x, y } = inScene(pose).project(camera);
      expect(Math.max(Math.abs(x), Math.abs(y))).toBeLessThan(0.8);
      // At its fastest the car itself goes 2.2 units in half a step.
      expect(camera.position.distanceTo(before ?? camera.position)).toBeLessThan(4);
      before = camera.position.clone();
      highest = Math.max(highest, pose.height);
    }
  }
  expect(highest).toBeGreaterThan(36);
});
