import { CAR_RADIUS, type Car, type Clock, CRASH_SPEED } from './car.ts';
import {
  BARRIER_OFFSET,
  BRIDGE_HEIGHT,
  type Course,
  RAMP_LENGTH,
  ROAD_WIDTH,
  TILE_SIZE,
  TURN_RADIUS,
} from './course.ts';

const SIZE = TILE_SIZE;
const RADIUS = TURN_RADIUS;
const ROAD_EDGE = ROAD_WIDTH / 2;
const WIDEST_OFFSET = BARRIER_OFFSET - CAR_RADIUS;
const BARRIER_BOUNCE = 0.2;
/** Speed lost along a barrier for each unit of speed into it. */
const BARRIER_FRICTION = 0.4;
const GRAVITY = 35;
const STUCK_SPEED = 5;
const STUCK_SECONDS = 3;

function enterNextTile(car: Car, course: Course): void {
  car.tile = course.after(car.tile);
  car.tilesDriven++;
  if (car.tilesDriven <= car.furthestTilesDriven) return;
  car.furthestTilesDriven = car.tilesDriven;
  car.furthestTile = car.tile;
  if (car.tile.index === 0) car.lap++;
}

/** Loops are one-way: their exit is a wall to a car that drives back. */
function enterPreviousTile(car: Car, course: Course): void {
  const { tile } = car;
  const previous = course.before(tile);
  if (!previous.hasLoop) {
    car.tile = previous;
    car.tilesDriven--;
    return;
  }
  if (tile.directionX === 0) {
    car.y = tile.entryY;
    car.velocityY = 0;
  } else {
    car.x = tile.entryX;
    car.velocityX = 0;
  }
  car.crash();
}

/** Finds the car's tile, and its place on it. Barriers keep it to the circuit, so only neighbours can be next. */
function locate(car: Car, course: Course): void {
  for (;;) {
    const { entryX, entryY, directionX, directionY, turn, hasLoop } = car.tile;
    const along = (car.x - entryX) * directionX + (car.y - entryY) * directionY;
    const left = (car.y - entryY) * directionX - (car.x - entryX) * directionY;
    const toExit = turn === 0 ? SIZE - along : RADIUS - turn * left;
    if (toExit < 0) enterNextTile(car, course);
    else if (along < 0) enterPreviousTile(car, course);
    else if (turn === 0) {
      car.offset = left;
      car.tileShare = along * (1 / SIZE);
      car.roadX = directionX;
      car.roadY = directionY;
      car.looping = hasLoop;
      if (hasLoop) car.loopTravel = along;
      return;
    } else {
      const fromCorner = Math.sqrt(along * along + toExit * toExit);
      const scale = 1 / fromCorner;
      car.offset = turn * (RADIUS - fromCorner);
      car.tileShare = along / (along + toExit);
      car.roadX = (toExit * directionX - along * turn * directionY) * scale;
      car.roadY = (toExit * directionY + along * turn * directionX) * scale;
      return;
    }
  }
}

function hitBarrier(car: Car): void {
  const side = car.offset > 0 ? 1 : -1;
  const outX = -car.roadY * side;
  const outY = car.roadX * side;
  const depth = car.offset * side - WIDEST_OFFSET;
  car.x -= outX * depth;
  car.y -= outY * depth;
  car.offset = side * WIDEST_OFFSET;
  const impact = car.velocityX * outX + car.velocityY * outY;
  if (impact <= 0) return;
  const sliding = car.velocityX * car.roadX + car.velocityY * car.roadY;
  const kept = Math.sign(sliding) * Math.max(0, Math.abs(sliding) - BARRIER_FRICTION * impact);
  car.velocityX = car.roadX * kept - outX * impact * BARRIER_BOUNCE;
  car.velocityY = car.roadY * kept - outY * impact * BARRIER_BOUNCE;
  if (impact > CRASH_SPEED) car.crash();
}

/** Sets the car on the ground, which is level but for bridges. */
function ground(car: Car): void {
  const { piece, part } = car.tile;
  const fromFoot = (part === 0 ? car.tileShare : 1 - car.tileShare) * SIZE;
  const climbed = part === 1 ? 1 : Math.min(1, fromFoot / RAMP_LENGTH);
  car.height = piece === 'bridge' ? BRIDGE_HEIGHT * climbed : 0;
}

/** The car flies wherever the ground drops away faster than gravity pulls. */
function followGround(car: Car, clock: Clock): void {
  const seconds = clock.stepSeconds;
  const before = car.height;
  const flight = before + (car.climbRate - 0.5 * GRAVITY * seconds) * seconds;
  ground(car);
  if (flight > car.height) {
    car.height = flight;
    car.climbRate -= GRAVITY * seconds;
    car.midAir = true;
  } else {
    car.climbRate = (car.height - before) / seconds;
    car.midAir = false;
  }
}

/** Puts the car at rest in the middle of the road, at its tile's entry. */
function respawn(car: Car): void {
  const { tile } = car;
  car.x = tile.entryX;
  car.y = tile.entryY;
  car.headingX = car.roadX = tile.directionX;
  car.headingY = car.roadY = tile.directionY;
  car.velocityX = car.velocityY = car.climbRate = car.speed = 0;
  car.steering = car.offset = car.tileShare = car.stuckSeconds = 0;
  car.offRoad = car.midAir = false;
  car.respawned = true;
  ground(car);
}

/** Applies the course to a car that has moved: barriers, ground, grass, and rescue when it is stuck. */
export function meetTerrain(car: Car, course: Course, clock: Clock): void {
  locate(car, course);
  if (Math.abs(car.offset) > WIDEST_OFFSET) hitBarrier(car);
  if (car.height !== 0 || car.climbRate !== 0 || car.tile.piece === 'bridge') followGround(car, clock);
  car.offRoad = Math.abs(car.offset) > ROAD_EDGE && !car.midAir && !car.looping;
  car.speed = Math.sqrt(car.velocityX * car.velocityX + car.velocityY * car.velocityY);

  // A car that stands with the pedal up is parked, not stuck.
  if (car.speed >= STUCK_SPEED || car.throttle === 0) car.stuckSeconds = 0;
  else {
    car.stuckSeconds += clock.stepSeconds;
    if (car.stuckSeconds >= STUCK_SECONDS) respawn(car);
  }
}
