import {
  BackSide,
  BufferAttribute,
  Color,
  ConeGeometry,
  CylinderGeometry,
  Group,
  IcosahedronGeometry,
  InstancedMesh,
  type Material,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  SphereGeometry,
  Vector3,
} from 'three';
import { BARRIER_OFFSET, type Course, Random, TILE_SIZE } from '../../../play/scenery.ts';
import { COLOURS } from './colours.ts';
import { type Point, roadPoint, type Tile } from './road.ts';
import { inScene, Shapes } from './shapes.ts';

export const HAZE = '#cfe4f2';
/** Where the fog is whole. */
export const SIGHT = 620;
const TILES_A_GROVE = 4;
const TRIES_A_TILE = 16;

const cellOf = ({ x, y }: Point): string => `${Math.round(x / TILE_SIZE)} ${Math.round(y / TILE_SIZE)}`;
const cellsOf = (tiles: readonly Tile[]): Set<string> =>
  new Set(tiles.map((tile) => cellOf(roadPoint(tile, 0.5))));

/** Trees outside the barriers, instanced in groves so that distant ones are culled. */
export function trees(course: Course, material: Material): Group {
  const random = new Random(0, 'trees');
  const [roads, decks] = [cellsOf(course.tiles), cellsOf(course.decks)];
  const fir = new Shapes()
    .solid('#7a5636', new CylinderGeometry(0.6, 0.8, 3, 4, 1, true).translate(0, 1.5, 0))
    .solid('#2c7440', new ConeGeometry(4.2, 8, 6).translate(0, 7, 0))
    .solid('#3c8c49', new ConeGeometry(3, 7, 6, 1, true).translate(0, 11.5, 0))
    .geometry();
  const groves = new Group();
  for (let first = 0; first < course.tiles.length; first += TILES_A_GROVE) {
    const spots = course.tiles.slice(first, first + TILES_A_GROVE).flatMap((tile) =>
      Array.from({ length: TRIES_A_TILE }, (_, at) => {
        const offset = BARRIER_OFFSET + 8 + 110 * random.next() ** 2;
        const spot = { ...roadPoint(tile, random.next(), at % 2 ? offset : -offset), height: 0 };
        return (offset < TILE_SIZE / 2 ? decks : roads).has(cellOf(spot)) ? [] : [spot];
      }).flat(),
    );
    const grove = new InstancedMesh(fir, material, spots.length);
    for (const [at, spot] of spots.entries()) {
      const size = new Vector3().setScalar(0.8 + 0.7 * random.next());
      grove.setMatrixAt(at, new Matrix4().makeRotationY(at).scale(size).setPosition(inScene(spot)));
      grove.setColorAt(at, new Color(0.8 + 1.6 * random.next(), 0.9 + 0.4 * random.next(), 1));
    }
    groves.add(grove);
  }
  return groves;
}

function skyDome(): SphereGeometry {
  const dome = new SphereGeometry(SIGHT * 0.95, 16, 10, 0, 2 * Math.PI, 0, Math.PI * 0.55);
  const { position } = dome.attributes;
  const colours = new Float32Array(position.count * 3);
  for (let at = 0; at < position.count; at++) {
    const blue = Math.min(1, Math.max(0, (2.2 * position.getY(at)) / SIGHT)) ** 0.6;
    new Color(HAZE).lerp(new Color('#3f8ae0'), blue).toArray(colours, at * 3);
  }
  return dome.setAttribute('color', new BufferAttribute(colours, 3));
}

function skyline(): Shapes {
  const random = new Random(0, 'skyline');
  const shapes = new Shapes();
  for (let at = 0; at < 36; at++) {
    const height = 22 + 40 * random.next();
    const hill = new ConeGeometry(60 + 50 * random.next(), height, 4, 1, true).translate(520, height / 2, 0);
    shapes.solid(at % 2 ? '#b1cde0' : '#bbd5e6', hill.rotateY((at * Math.PI) / 18));
  }
  for (let at = 0; at < 14; at++) {
    const [bearing, height] = [at * 0.45 + 0.3 * random.next(), 90 + 110 * random.next()];
    for (const puff of [-1, 0, 1]) {
      const cloud = new IcosahedronGeometry(puff === 0 ? 26 : 18, 1).scale(1, 0.35, 1.2);
      shapes.solid('#f6fafe', cloud.translate(480, height - 2 * Math.abs(puff), 28 * puff).rotateY(bearing));
    }
  }
  return shapes;
}

/** Sky, hills, clouds and grass. It travels with the camera and is drawn behind everything else. */
export function backdrop(): Group {
  const behind = { vertexColors: true, depthTest: false, depthWrite: false };
  const grass = new Shapes().solid(COLOURS.grass, new ConeGeometry(SIGHT * 1.2, 0, 16, 4, true));
  const layers = [
    new Mesh(skyDome(), new MeshBasicMaterial({ ...behind, fog: false, side: BackSide })),
    new Mesh(skyline().geometry(), new MeshBasicMaterial({ ...behind, fog: false })),
    new Mesh(grass.geometry(), new MeshBasicMaterial(behind)),
  ];
  for (const [at, layer] of layers.entries()) layer.renderOrder = at - layers.length;
  return new Group().add(...layers);
}
