import type { Car } from './car.ts';
import {
  BARRIER_OFFSET,
  BRIDGE_HEIGHT,
  type Course,
  centreX,
  centreY,
  RAMP_LENGTH,
  TILE_SIZE,
  type Tile,
} from './course.ts';

/** The player looks through a camera that follows the car. */
const CAMERA_BEHIND = 12;
const CAMERA_ABOVE = 6;
/** The cosine of half the field of view. */
const VIEW_COSINE = 0.64;
const CAR_ROOF = 2;
const CAR_RANGE = 170;
const LOOP_RANGE = 400;
const HALF_DECK = 1.5 * TILE_SIZE - RAMP_LENGTH;
/** Stands in for 0 where a line runs along an axis. */
const PARALLEL = 1e-9;

function inView(viewer: Readonly<Car>, x: number, y: number, range: number): boolean {
  const toX = x - viewer.x + viewer.headingX * CAMERA_BEHIND;
  const toY = y - viewer.y + viewer.headingY * CAMERA_BEHIND;
  const ahead = toX * viewer.headingX + toY * viewer.headingY;
  const square = toX * toX + toY * toY;
  return square < range * range && ahead > 0 && ahead * ahead > VIEW_COSINE * VIEW_COSINE * square;
}

/** Whether the line from the camera to the car passes through the solid block under a bridge's deck. */
function hiddenBy(deck: Tile, viewer: Readonly<Car>, car: Readonly<Car>): boolean {
  const halfX = deck.directionX === 0 ? BARRIER_OFFSET : HALF_DECK;
  const halfY = deck.directionX === 0 ? HALF_DECK : BARRIER_OFFSET;
  const x = viewer.x - centreX(deck);
  const y = viewer.y - centreY(deck);
  if (Math.abs(x) > halfX + CAR_RANGE || Math.abs(y) > halfY + CAR_RANGE) return false;
  const perX = 1 / (car.x - viewer.x || PARALLEL);
  const perY = 1 / (car.y - viewer.y || PARALLEL);
  const enters = Math.max(0, -x * perX - halfX * Math.abs(perX), -y * perY - halfY * Math.abs(perY));
  const leaves = Math.min(1, -x * perX + halfX * Math.abs(perX), -y * perY + halfY * Math.abs(perY));
  if (enters >= leaves) return false;
  const eye = viewer.height + CAMERA_ABOVE;
  const rise = car.height + CAR_ROOF - eye;
  return eye + rise * (rise > 0 ? enters : leaves) < BRIDGE_HEIGHT;
}

/** A car is seen when it is near, within the field of view, and not behind a bridge. */
export function seesCar(viewer: Readonly<Car>, car: Readonly<Car>, course: Course): boolean {
  if (!inView(viewer, car.x, car.y, CAR_RANGE)) return false;
  const { decks } = course;
  for (let index = 0; index < decks.length; index++) if (hiddenBy(decks[index], viewer, car)) return false;
  return true;
}

/** Loops tower over bridges, so nothing hides them. */
export function visibleLoops(viewer: Readonly<Car>, course: Course): number {
  const { loops } = course;
  let count = 0;
  for (let index = 0; index < loops.length; index++) {
    if (inView(viewer, centreX(loops[index]), centreY(loops[index]), LOOP_RANGE)) count++;
  }
  return count;
}
