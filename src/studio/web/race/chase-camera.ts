import { MathUtils, PerspectiveCamera } from 'three';
import { LOOP_HEIGHT, type Race, TILE_SIZE } from '../../../play/scenery.ts';
import { shortestTurn } from '../angles.ts';
import { SIGHT } from './landscape.ts';
import type { Pose } from './poses.ts';
import { roadPoint } from './road.ts';
import { inScene } from './shapes.ts';

const { damp, lerp, smoothstep } = MathUtils;
const RADIUS = LOOP_HEIGHT / 2;
/** After a longer gap, or a jump back in time, the camera cuts. */
const LONGEST_GLIDE_SECONDS = 1;

/**
 * Follows from behind. At a loop it stays upright and swings out to the side, to show the car go round.
 * It moves by the race's time, so it rests in a pause and is the same in a replay.
 */
export class ChaseCamera extends PerspectiveCamera {
  #seconds = Number.NEGATIVE_INFINITY;
  #yaw = 0;
  #height = 0;
  #speed = 0;
  /** From 0 behind the car to 1 beside a loop. */
  #aside = 0;

  follow({ car, course }: Race, pose: Pose, seconds: number): void {
    const gap = Math.abs(seconds - this.#seconds);
    const passed = gap > LONGEST_GLIDE_SECONDS ? Number.POSITIVE_INFINITY : gap;
    this.#seconds = seconds;
    const { tile } = car;
    const nearing = course.after(tile).hasLoop ? 0.4 * smoothstep(car.tileShare, 0.7, 1) : 0;
    this.#aside = damp(this.#aside, car.looping ? 1 : nearing, car.looping ? 6 : 4, passed);
    this.#yaw += damp(0, shortestTurn(this.#yaw, pose.yaw), 6, passed);
    this.#height = damp(this.#height, car.looping ? 0 : pose.height, 9, passed);
    this.#speed = damp(this.#speed, pose.speed, 3, passed);

    // The car turns back in the ring, so the camera follows a point that keeps going forward.
    let { x, y } = pose;
    if (car.looping) {
      const along = (x - tile.entryX) * tile.directionX + (y - tile.entryY) * tile.directionY;
      const offset = (y - tile.entryY) * tile.directionX - (x - tile.entryX) * tile.directionY;
      const inRing = pose.height > 0;
      const turned = MathUtils.euclideanModulo(pose.pitch, 2 * Math.PI);
      const travel = inRing
        ? TILE_SIZE / 2 + RADIUS * turned
        : along + (car.tileShare > 0.5 ? 2 * Math.PI * RADIUS : 0);
      ({ x, y } = roadPoint(tile, travel / (TILE_SIZE + 2 * Math.PI * RADIUS), offset));
    }
    const aside = this.#aside;
    const [cos, sin] = [Math.cos(this.#yaw), Math.sin(this.#yaw)];
    const [back, right] = [lerp(11, 30, aside), 24 * aside];
    const height = this.#height + lerp(5, 10, aside);
    this.position.copy(inScene({ x: x - back * cos + right * sin, y: y - back * sin - right * cos, height }));
    const ahead = 8 * (1 - aside);
    const gaze = lerp(pose.height, this.#height, 0.45) + lerp(2, 7, aside);
    this.lookAt(inScene({ x: pose.x + ahead * cos, y: pose.y + ahead * sin, height: gaze }));
    this.fov = (this.aspect < 1 ? 72 : 56) + Math.min(12, this.#speed / 7);
    this.near = 1;
    this.far = SIGHT;
    this.updateProjectionMatrix();
  }
}
