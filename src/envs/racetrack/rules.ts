import { canClose } from './closure.ts';
import { type GridSize, TrackGrid } from './grid.ts';
import type { Piece, Racetrack } from './track.ts';

export const NO_WAY_BACK = 'no free tiles lead from the last piece back into the start';

/** Lays one piece, or says why it does not fit. */
export function lay(grid: TrackGrid, piece: Piece): string | undefined {
  const obstacle = grid.obstacle(piece);
  if (obstacle) {
    const what = obstacle === 'edge' ? 'leaves the grid' : 'collides with the track';
    return `piece ${grid.pieces.length + 1} (${piece}) ${what}`;
  }
  grid.push(piece);
  return undefined;
}

/** Lays pieces up to the first that does not fit, and says why it does not. */
export function layAll(grid: TrackGrid, pieces: readonly Piece[]): string | undefined {
  for (const piece of pieces) {
    const fault = lay(grid, piece);
    if (fault) return fault;
  }
  return undefined;
}

/** Why a track is no circuit, if it is none. */
export function trackFault(track: Racetrack, size: GridSize): string | undefined {
  const grid = new TrackGrid(size);
  const fault = layAll(grid, track.pieces) ?? layAll(grid, track.closure);
  if (fault || grid.isClosed) return fault;
  return canClose(grid) ? 'the closure does not lead back into the start' : NO_WAY_BACK;
}

/** The counts behind the paper's cell. Only designed pieces count as straights and turns. */
export function countPieces(
  track: Racetrack,
): Record<'straights' | 'turns' | 'loops' | 'bridges' | 'closure', number> {
  const count = (piece: Piece): number => track.pieces.filter((other) => other === piece).length;
  return {
    straights: count('straight'),
    turns: count('left') + count('right'),
    loops: count('loop'),
    bridges: count('bridge'),
    closure: track.closure.length,
  };
}
