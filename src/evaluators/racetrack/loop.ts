import type { Car, Clock } from './car.ts';
import { LOOP_HEIGHT, ROAD_WIDTH, TILE_SIZE } from './course.ts';

const BOOST_SPEED = 130;
const BOOST = 200;
const RADIUS = LOOP_HEIGHT / 2;
const CIRCUMFERENCE = 2 * Math.PI * RADIUS;
const WIDEST_OFFSET = ROAD_WIDTH / 2 - 2;
/** How fast the guide rails draw a car in from the grass. */
const FUNNEL_SPEED = 60;

/** Carries a car along a loop's tile for one step: boosted, on rails, and once round the upright circle. */
export function rideLoop(car: Car, clock: Clock): void {
  const { tile } = car;
  const seconds = clock.stepSeconds;
  car.speed = Math.min(BOOST_SPEED, car.speed + BOOST * seconds);
  car.loopTravel += car.speed * seconds;
  const excess = Math.abs(car.offset) - WIDEST_OFFSET;
  if (excess > 0) car.offset -= Math.sign(car.offset) * Math.min(excess, FUNNEL_SPEED * seconds);

  const arc = car.loopTravel - TILE_SIZE / 2;
  let along = arc < 0 ? car.loopTravel : car.loopTravel - CIRCUMFERENCE;
  car.height = 0;
  car.pitch = 0;
  if (arc >= 0 && arc < CIRCUMFERENCE) {
    car.pitch = arc / RADIUS;
    // Series for half the angle from the top, as Math.sin may differ between JavaScript engines.
    const half = (car.pitch - Math.PI) / 2;
    const square = half * half;
    const sin = half * (1 - (square / 6) * (1 - (square / 20) * (1 - square / 42)));
    const cos = 1 - (square / 2) * (1 - (square / 12) * (1 - (square / 30) * (1 - square / 56)));
    along = TILE_SIZE / 2 - LOOP_HEIGHT * sin * cos;
    car.height = LOOP_HEIGHT * cos * cos;
  }

  car.x = tile.entryX + tile.directionX * along - tile.directionY * car.offset;
  car.y = tile.entryY + tile.directionY * along + tile.directionX * car.offset;
  car.headingX = tile.directionX;
  car.headingY = tile.directionY;
  car.velocityX = tile.directionX * car.speed;
  car.velocityY = tile.directionY * car.speed;
  car.yawRate = 0;
  car.tileShare = car.loopTravel / (TILE_SIZE + CIRCUMFERENCE);
  car.looping = along <= TILE_SIZE;
}
