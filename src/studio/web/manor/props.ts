import {
  BoxGeometry,
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  Group,
  LatheGeometry,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
  OctahedronGeometry,
  SphereGeometry,
  TorusGeometry,
  Vector2,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { type Point, TILE_METRES } from '../../../play/scenery.ts';
import { BEHAVIOUR_COLOURS, ITEM_COLOUR, OBJECTIVE_COLOUR } from './plan.ts';

export const CANDLE = { height: 2.3, colour: '#ffa04a', intensity: 16, reach: 15 };
export const RELIC_HEIGHT = 1.15;
const SIDES = [-1, 1];

const matt = (color: string, emissive = '#000'): MeshLambertMaterial =>
  new MeshLambertMaterial({ color, emissive, flatShading: true });
const bright = (color: string): MeshBasicMaterial => new MeshBasicMaterial({ color });

function part(name: string, material: Mesh['material'], ...shapes: BufferGeometry[]): Mesh {
  return Object.assign(new Mesh(mergeGeometries(shapes), material), { name });
}

/** A shape turned about y, from pairs of radius and height. */
const turned = (...outline: [number, number][]): BufferGeometry =>
  new LatheGeometry(
    outline.map((point) => new Vector2(...point)),
    11,
  );

/** A copy that shares the model's geometry and materials. */
export function placeAt<Model extends Object3D>(model: Model, { x, y }: Point, name = ''): Model {
  const copy = Object.assign(model.clone(), { name });
  copy.position.set(x * TILE_METRES, model.position.y, y * TILE_METRES);
  return copy;
}

/** A hooded wraith with long arms, facing +z. */
export function makeMonster(): Group {
  const robe = turned([0.42, 0.2], [0.3, 0.7], [0.2, 1.2], [0.34, 1.62], [0.1, 1.8]);
  const points = robe.attributes.position;
  for (let at = 0; at < points.count; at++) {
    const height = points.getY(at);
    if (height < 0.3) points.setY(at, height + 0.2 * Math.sin(40 * points.getX(at)));
    points.setZ(at, 0.8 * points.getZ(at) + 0.05 * height ** 2);
  }
  robe.computeVertexNormals();
  const bone = matt('#a9a795', '#0b0c0c');
  const cloth = matt('#26252c');
  const arms = part(
    'arms',
    bone,
    ...SIDES.flatMap((side) => [
      new CylinderGeometry(0.04, 0.018, 0.9, 5).translate(0.33 * side, -0.45, 0),
      ...[-1.5, -0.5, 0.5, 1.5].map((finger) =>
        new ConeGeometry(0.012, 0.32, 4)
          .translate(0, 0.16, 0)
          .rotateZ(Math.PI + 0.25 * finger)
          .translate(0.33 * side, -0.88, 0),
      ),
    ]),
  );
  arms.position.set(0, 1.58, 0.14);
  const eye =
    (radius: number, z: number) =>
    (side: number): BufferGeometry =>
      new SphereGeometry(radius, 8, 6)
        .scale(1.2, 0.85, 0.5)
        .rotateZ(0.5 * side)
        .translate(0.058 * side, 0.035, z);
  const head = Object.assign(new Group(), { name: 'head' }).add(
    part('hood', cloth, new SphereGeometry(0.21, 8, 6).scale(1, 1.45, 1).translate(0, 0.02, -0.12)),
    part('skull', bone, new SphereGeometry(0.135, 10, 8).scale(1, 1.55, 1).translate(0, -0.03, 0)),
    part(
      'hollows',
      bright('#000'),
      ...SIDES.map(eye(0.046, 0.11)),
      new SphereGeometry(0.04, 8, 6).scale(1, 2, 0.7).translate(0, -0.115, 0.105),
    ),
    part('eyes', bright(BEHAVIOUR_COLOURS.patrolling), ...SIDES.map(eye(0.018, 0.135))),
  );
  head.position.set(0, 1.86, 0.28);
  return new Group().add(part('robe', cloth, robe), arms, head);
}

/** It hangs from the ceiling, as nothing but walls stops a body. */
export function makeChandelier(): Group {
  const ring = (make: () => BufferGeometry, height: number): BufferGeometry[] =>
    Array.from({ length: 6 }, (_, at) =>
      make()
        .translate(0.42, CANDLE.height + height, 0)
        .rotateY((at * Math.PI) / 3),
    );
  return new Group().add(
    part(
      'iron',
      matt('#18130e'),
      new TorusGeometry(0.42, 0.022, 4, 12).rotateX(Math.PI / 2).translate(0, CANDLE.height - 0.2, 0),
      ...ring(() => new BoxGeometry(0.012, 1.08, 0.012).rotateZ(0.4).translate(-0.21, 0, 0), 0.3),
    ),
    part('wax', bright('#c9a26b'), ...ring(() => new CylinderGeometry(0.02, 0.025, 0.16, 5), -0.11)),
    part('flames', bright('#fff0b8'), ...ring(() => new ConeGeometry(0.018, 0.08, 5), 0.02)),
  );
}

export function makeKey(): Group {
  const key = part(
    'key',
    matt(ITEM_COLOUR, '#6b4d0c'),
    new TorusGeometry(0.07, 0.018, 5, 10).translate(0, 1.2, 0),
    new BoxGeometry(0.026, 0.28, 0.026).translate(0, 1, 0),
    ...[0.88, 0.94].map((height) => new BoxGeometry(0.08, 0.026, 0.02).translate(0.04, height, 0)),
  );
  return new Group().add(key);
}

export function makeRelic(): Group {
  const circle = (radius: number): BufferGeometry =>
    new TorusGeometry(radius, 0.012, 3, 28).rotateX(Math.PI / 2).translate(0, 0.01, 0);
  return new Group().add(
    part(
      'relic',
      matt(OBJECTIVE_COLOUR, '#16a06a'),
      new OctahedronGeometry(0.17).scale(1, 1.7, 1).translate(0, RELIC_HEIGHT, 0),
    ),
    part('circles', bright('#2fbf88'), circle(0.6), circle(0.75)),
  );
}
