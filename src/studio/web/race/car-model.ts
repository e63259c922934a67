import {
  BoxGeometry,
  type BufferGeometry,
  CircleGeometry,
  CylinderGeometry,
  Group,
  type Material,
  Mesh,
  MeshBasicMaterial,
} from 'three';
import type { Race } from '../../../play/scenery.ts';
import { COLOURS } from './colours.ts';
import type { Pose } from './poses.ts';
import { groundHeight } from './road.ts';
import { inScene, Shapes } from './shapes.ts';

/** A box that stands on `floor`, whose top is smaller by `taper`. */
function tapered(
  length: number,
  height: number,
  width: number,
  taper: number,
  floor: number,
): BufferGeometry {
  const box = new BoxGeometry(length, height, width);
  const { position } = box.attributes;
  for (let at = 0; at < position.count; at++) {
    if (position.getY(at) < 0) continue;
    position.setX(at, position.getX(at) * taper);
    position.setZ(at, position.getZ(at) * Math.sqrt(taper));
  }
  return box.translate(0, floor + height / 2, 0);
}

function addWheels(shapes: Shapes, x: number): Shapes {
  for (const z of [-1, 1]) {
    const disc = (radius: number, width: number): BufferGeometry =>
      new CylinderGeometry(radius, radius, width, 10).rotateX(Math.PI / 2).translate(x, 0.5, z);
    shapes.solid(COLOURS.dark, disc(0.5, 0.45)).solid(COLOURS.concrete, disc(0.26, 0.5));
  }
  return shapes;
}

function bodywork(colour: string): Shapes {
  const shapes = new Shapes()
    .solid(colour, tapered(4.4, 0.7, 2.1, 0.93, 0.35))
    .solid('#22364d', tapered(2.6, 0.6, 1.8, 0.58, 1.05).translate(-0.2, 0, 0))
    .box(colour, [1.55, 0.08, 1.42], [-0.2, 1.68, 0])
    .box(COLOURS.paint, [1.57, 0.1, 0.4], [-0.2, 1.69, 0])
    .box(COLOURS.paint, [4.1, 0.04, 0.4], [0, 1.06, 0])
    .box(COLOURS.dark, [4.5, 0.2, 1.9], [0, 0.38, 0])
    .box(colour, [0.5, 0.08, 2.2], [-2, 1.45, 0]);
  for (const z of [-0.7, 0.7]) {
    shapes
      .box(COLOURS.dark, [0.2, 0.4, 0.1], [-1.95, 1.22, z])
      .box('#ffb199', [0.12, 0.18, 0.45], [-2.12, 0.82, z])
      .box('#fff6c8', [0.12, 0.18, 0.45], [2.12, 0.82, z]);
  }
  return addWheels(shapes, -1.35);
}

/** A car, whose nose points along x, and its shadow. */
export function carModel(car: Race['car'], colour: string, material: Material) {
  const axle = new Mesh(addWheels(new Shapes(), 0).geometry(), material).translateX(1.35);
  const body = new Mesh(bodywork(colour).geometry(), material).add(axle);
  const shadow = new Mesh(
    new CircleGeometry(1, 12).rotateX(-Math.PI / 2).scale(2.9, 1, 1.6),
    new MeshBasicMaterial({ color: 'black', transparent: true, opacity: 0.3, depthWrite: false }),
  );
  return {
    model: new Group().add(body, shadow),
    place(pose: Pose): void {
      const lean = -0.06 * pose.steering * Math.min(1, pose.speed / 60);
      body.position.copy(inScene(pose));
      body.rotation.set(lean, pose.yaw, pose.pitch, 'YZX');
      axle.rotation.y = -0.25 * pose.steering;
      const aloft = car.midAir || car.looping;
      const height = aloft ? groundHeight(car.tile, car.tileShare) : pose.height;
      shadow.position.copy(inScene({ ...pose, height: height + 0.15 }));
      shadow.rotation.set(0, pose.yaw, car.looping ? 0 : pose.pitch, 'YZX');
    },
  };
}
