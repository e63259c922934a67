import {
  Group,
  type Material,
  Mesh,
  MeshLambertMaterial,
  MeshStandardMaterial,
  type Object3D,
  PointLight,
  Scene,
} from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { House, type Manor, type Spot } from '../../../play/scenery.ts';
import { CANDLE, makeChandelier, makeKey, makeMonster, makeRelic, placeAt } from './props.ts';
import { buildRoom, makeSurfaces } from './rooms.ts';

/** glTF has no Lambert material; a rough standard one looks the same. */
function standardise(scene: Scene): void {
  const standard = new Map<Material, Material>();
  scene.traverse((node) => {
    if (!(node instanceof Mesh && node.material instanceof MeshLambertMaterial)) return;
    const { color, emissive, map } = node.material;
    if (!standard.has(node.material))
      standard.set(node.material, new MeshStandardMaterial({ color, emissive, map }));
    node.material = standard.get(node.material);
  });
}

/** In metres, with y up and z south. Each thing's `extras` name its room. */
export async function manorAsGltf(manor: Manor): Promise<ArrayBuffer> {
  const house = new House(manor);
  const { start, objective, monsters, lights, items } = house.furniture;
  const scene = Object.assign(new Scene(), { name: 'manor' });
  const add = (model: Object3D, spot: Spot, name: string): void => {
    scene.add(Object.assign(placeAt(model, spot, name), { userData: { room: spot.room } }));
  };
  const surfaces = makeSurfaces();
  for (const room of house.rooms.keys()) scene.add(buildRoom(house, room, surfaces));
  add(new Group(), start, 'start');
  add(makeRelic(), objective, 'objective');
  const flame = new PointLight(CANDLE.colour, CANDLE.intensity, CANDLE.reach);
  flame.position.y = CANDLE.height;
  const kinds = [
    ['monster', makeMonster(), monsters],
    ['light', makeChandelier().add(flame), lights],
    ['item', makeKey(), items],
  ] as const;
  for (const [kind, model, spots] of kinds)
    for (const [index, spot] of spots.entries()) add(model, spot, `${kind}-${index}`);
  standardise(scene);
  return (await new GLTFExporter().parseAsync(scene, { binary: true })) as ArrayBuffer;
}
