/** In the order of the environment's actions. */
export const PIECES = ['straight', 'left', 'right', 'loop', 'bridge'] as const;
export type Piece = (typeof PIECES)[number];

export const MAX_PIECES = 200;

/** A straight start tile, which is not listed, then `pieces`, then `closure`, and back into the start. */
export interface Racetrack {
  readonly pieces: readonly Piece[];
  /** Straights and turns only. */
  readonly closure: readonly Piece[];
}

/** Headings 0 to 3 are east, north, west and south; y grows to the north, so a left turn adds 1. */
export const STEP_X = [1, 0, -1, 0] as const;
export const STEP_Y = [0, 1, 0, -1] as const;

export function tileCount(piece: Piece): number {
  return piece === 'loop' || piece === 'bridge' ? 3 : 1;
}

export function headingAfter(piece: Piece, heading: number): number {
  return (heading + (piece === 'left' ? 1 : piece === 'right' ? 3 : 0)) & 3;
}

/** The tile that the next piece starts on, and the heading with which a car enters it. */
export interface Cursor {
  readonly x: number;
  readonly y: number;
  readonly heading: number;
}

/** The start tile lies at (0, 0) and heads east. */
export const START: Cursor = { x: 0, y: 0, heading: 0 };

export function cursorAfter(piece: Piece, at: Cursor): Cursor {
  const heading = headingAfter(piece, at.heading);
  const tiles = tileCount(piece);
  return { x: at.x + STEP_X[heading] * tiles, y: at.y + STEP_Y[heading] * tiles, heading };
}

export interface PlacedPiece extends Cursor {
  readonly piece: Piece;
  readonly origin: 'start' | 'designed' | 'closure';
}

/** Every piece of a circuit with its place, in driving order from the start tile. */
export function placePieces(track: Racetrack): PlacedPiece[] {
  const placed: PlacedPiece[] = [];
  let at = START;
  const place = (piece: Piece, origin: PlacedPiece['origin']): void => {
    placed.push({ x: at.x, y: at.y, heading: at.heading, piece, origin });
    at = cursorAfter(piece, at);
  };
  place('straight', 'start');
  for (const piece of track.pieces) place(piece, 'designed');
  for (const piece of track.closure) place(piece, 'closure');
  return placed;
}
