import type { Tile } from './course.ts';

/** Cars collide as discs. */
export const CAR_RADIUS = 2;
/** A gentler touch is a nudge, not a crash. */
export const CRASH_SPEED = 8;
const CRASH_SECONDS = 0.19;

/** What a driver sets. Values beyond -1..1 count as the nearest limit, and NaN as 0. */
export interface Controls {
  /** 1 is full throttle; below 0 the car brakes, then reverses. */
  throttle: number;
  /** 1 is full lock to the right, as in the human telemetry. */
  steering: number;
}

/** The fixed time step. It travels as an object because V8 allocates for a fraction passed to a call. */
export interface Clock {
  readonly stepSeconds: number;
}

/** A car's whole state, in world units and seconds. Directions are unit vectors. */
export class Car {
  x = 0;
  y = 0;
  height = 0;
  headingX = 1;
  headingY = 0;
  velocityX = 0;
  velocityY = 0;
  climbRate = 0;
  speed = 0;
  /** Radians a second, to the left. */
  yawRate = 0;
  /** Radians round a loop, from 0 to 2π. */
  pitch = 0;
  throttle = 0;
  /** Where the wheel is, which lags behind the controls. */
  steering = 0;

  tile: Tile;
  /** Tiles from the start, over all laps. */
  tilesDriven = 0;
  /** How much of its tile lies behind it, 0..1. */
  tileShare = 0;
  /** Distance to the left of the centre line. */
  offset = 0;
  /** The road's direction beside the car. */
  roadX = 1;
  roadY = 0;
  /** Distance driven along a loop's tile. */
  loopTravel = 0;

  /** The furthest tile reached. Its piece ends at the next checkpoint. */
  furthestTile: Tile;
  furthestTilesDriven = 0;
  /** Laps completed. */
  lap = 0;
  /** 1 for the leader, and -1 during the countdown. */
  standing = -1;
  finished = false;

  offRoad = false;
  midAir = false;
  looping = false;
  /** Time left of its last crash into a car or a barrier. */
  crashSeconds = 0;
  /** Whether the last step put it back on the road. */
  respawned = false;
  stuckSeconds = 0;

  constructor(start: Tile) {
    this.tile = start;
    this.furthestTile = start;
  }

  get crashing(): boolean {
    return this.crashSeconds > 0;
  }

  /** A crash lasts a fixed time, so that its share of a window does not depend on the step's length. */
  crash(): void {
    this.crashSeconds = CRASH_SECONDS;
  }
}
