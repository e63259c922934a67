import { BoxGeometry, type BufferGeometry, Group, Mesh, MeshLambertMaterial, PlaneGeometry } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { type House, Random, type Spot, TILE_METRES } from '../../../play/scenery.ts';
import { edgesOf } from './plan.ts';
import { ceilingTexture, floorTexture, portraitTexture, wallTexture } from './textures.ts';

const HEIGHT = 3.1;
const DOOR_HEIGHT = 2.45;
const PORTRAIT_SHARE = 0.14;

export type Surfaces = Record<'walls' | 'floor' | 'ceiling' | 'portraits' | 'frames', MeshLambertMaterial>;

export const makeSurfaces = (): Surfaces => ({
  walls: new MeshLambertMaterial({ map: wallTexture() }),
  floor: new MeshLambertMaterial({ map: floorTexture() }),
  ceiling: new MeshLambertMaterial({ map: ceilingTexture() }),
  portraits: new MeshLambertMaterial({ map: portraitTexture() }),
  frames: new MeshLambertMaterial({ color: '#3d2a1a' }),
});

/** Each room's half of a door frame, facing +z. The posts stand within the space that bodies keep from a wall's end. */
const doorFrame = (): BufferGeometry[] => [
  ...[-1, 1].map((side) =>
    new BoxGeometry(0.26, DOOR_HEIGHT, 0.12).translate((side * TILE_METRES) / 2, DOOR_HEIGHT / 2, 0.06),
  ),
  new BoxGeometry(TILE_METRES + 0.36, HEIGHT - DOOR_HEIGHT, 0.15).translate(
    0,
    (HEIGHT + DOOR_HEIGHT) / 2,
    0.075,
  ),
];

/** A room in metres, with y up and z south, as one mesh for each surface. */
export function buildRoom(house: House, room: number, surfaces: Surfaces): Group {
  const spots = house.rooms.get(room) as Spot[];
  const random = new Random(room, 'portraits');
  const parts: Record<keyof Surfaces, BufferGeometry[]> = {
    walls: [],
    floor: [],
    ceiling: [],
    portraits: [],
    frames: [],
  };
  for (const { x, y } of spots) {
    const slab = (tilt: number, height: number): BufferGeometry =>
      new PlaneGeometry(TILE_METRES, TILE_METRES)
        .rotateX(tilt)
        .translate(x * TILE_METRES, height, y * TILE_METRES);
    parts.floor.push(slab(-Math.PI / 2, 0));
    parts.ceiling.push(slab(Math.PI / 2, HEIGHT));
  }
  for (const { x, y, inward, isDoor } of edgesOf(house, spots)) {
    const placed = (shape: BufferGeometry): BufferGeometry =>
      shape.rotateY(Math.atan2(inward.x, inward.y)).translate(x * TILE_METRES, 0, y * TILE_METRES);
    if (isDoor) parts.frames.push(...doorFrame().map(placed));
    else parts.walls.push(placed(new PlaneGeometry(TILE_METRES, HEIGHT).translate(0, HEIGHT / 2, 0)));
    if (!isDoor && random.next() < PORTRAIT_SHARE)
      parts.portraits.push(
        placed(new PlaneGeometry(0.8, 1.05).rotateZ(0.06 * random.normal()).translate(0, 1.9, 0.03)),
      );
  }
  const group = Object.assign(new Group(), { name: `room-${room}` });
  for (const [surface, shapes] of Object.entries(parts)) {
    if (shapes.length === 0) continue;
    const mesh = new Mesh(mergeGeometries(shapes), surfaces[surface as keyof Surfaces]);
    group.add(Object.assign(mesh, { name: `room-${room}-${surface}` }));
  }
  return group;
}
