import {
  headingAfter,
  type Piece,
  placePieces,
  type Racetrack,
  STEP_X,
  STEP_Y,
  tileCount,
} from '../../envs/racetrack/track.ts';

/** In world units. Tile (x, y) has its centre at (x * TILE_SIZE, y * TILE_SIZE), and y grows to the north. */
export const TILE_SIZE = 104;
export const TURN_RADIUS = TILE_SIZE / 2;
export const ROAD_WIDTH = 16;
/** From the centre line to each barrier. Grass lies between the road and the barriers. */
export const BARRIER_OFFSET = 28;
/** A loop stands at the centre of its piece's middle tile. */
export const LOOP_HEIGHT = 37;
export const BRIDGE_HEIGHT = 12;
/** A bridge is a ramp of this length, a level deck, and a ramp down. */
export const RAMP_LENGTH = 70;

/** One tile of road, in world units. */
export interface Tile {
  /** Its place in driving order, from the start tile. */
  readonly index: number;
  readonly piece: Piece;
  /** Which of its piece's tiles this is, from 0. */
  readonly part: number;
  /** Where the centre line enters it, and the unit direction there. */
  readonly entryX: number;
  readonly entryY: number;
  readonly directionX: number;
  readonly directionY: number;
  /** 1 for a left turn, -1 for a right turn, else 0. */
  readonly turn: number;
  readonly hasLoop: boolean;
  /** The middle of the road at the end of its piece. */
  readonly checkpointX: number;
  readonly checkpointY: number;
}

export const centreX = (tile: Tile): number => tile.entryX + tile.directionX * TURN_RADIUS;
export const centreY = (tile: Tile): number => tile.entryY + tile.directionY * TURN_RADIUS;

/** A closed circuit laid out in the world. */
export class Course {
  readonly tiles: readonly Tile[];
  readonly loops: readonly Tile[];
  /** The middle tile of each bridge. */
  readonly decks: readonly Tile[];

  constructor(track: Racetrack) {
    const tiles: Tile[] = [];
    for (const { piece, x, y, heading } of placePieces(track)) {
      const parts = tileCount(piece);
      const exit = headingAfter(piece, heading);
      const directionX = STEP_X[heading];
      const directionY = STEP_Y[heading];
      for (let part = 0; part < parts; part++) {
        tiles.push({
          index: tiles.length,
          piece,
          part,
          entryX: (x + directionX * part) * TILE_SIZE - directionX * TURN_RADIUS,
          entryY: (y + directionY * part) * TILE_SIZE - directionY * TURN_RADIUS,
          directionX,
          directionY,
          turn: piece === 'left' ? 1 : piece === 'right' ? -1 : 0,
          hasLoop: piece === 'loop' && part === 1,
          checkpointX: (x + directionX * (parts - 1)) * TILE_SIZE + STEP_X[exit] * TURN_RADIUS,
          checkpointY: (y + directionY * (parts - 1)) * TILE_SIZE + STEP_Y[exit] * TURN_RADIUS,
        });
      }
    }
    this.tiles = tiles;
    this.loops = tiles.filter((tile) => tile.hasLoop);
    this.decks = tiles.filter((tile) => tile.piece === 'bridge' && tile.part === 1);
  }

  after(tile: Tile): Tile {
    return this.tiles[tile.index + 1 === this.tiles.length ? 0 : tile.index + 1];
  }

  before(tile: Tile): Tile {
    return this.tiles[(tile.index === 0 ? this.tiles.length : tile.index) - 1];
  }
}
