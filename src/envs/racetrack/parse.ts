import { InputError, quote } from '../../core/errors.ts';
import { shortestClosure } from './closure.ts';
import { type GridSize, TrackGrid } from './grid.ts';
import { layAll, trackFault } from './rules.ts';
import { MAX_PIECES, PIECES, type Piece, type Racetrack, tileCount } from './track.ts';

const MAX_CLOSURE = 2000;

function parsePieces(key: string, list: unknown, limit: number): Piece[] {
  if (!Array.isArray(list)) {
    throw new InputError(`A racetrack needs "${key}" to be a list, such as ["straight", "left", "right"].`);
  }
  if (list.length > limit)
    throw new InputError(`"${key}" has ${list.length} entries; the limit is ${limit}.`);
  return list.map((entry, index) => {
    const piece = PIECES.find((name) => typeof entry === 'string' && name === entry.trim().toLowerCase());
    if (piece) return piece;
    const shown = quote(typeof entry === 'string' ? entry : JSON.stringify(entry));
    throw new InputError(`Entry ${index + 1} of "${key}" is ${shown}. Choose from: ${PIECES.join(', ')}.`);
  });
}

/** Reads a user's track. A closure that is missing, or that no longer fits the pieces, is worked out. */
export function parseRacetrack(json: unknown, size: GridSize, notify: (notice: string) => void): Racetrack {
  const given = (json ?? {}) as { pieces?: unknown; closure?: unknown };
  const pieces = parsePieces('pieces', given.pieces, MAX_PIECES);
  const closure = parsePieces('closure', given.closure ?? [], MAX_CLOSURE);
  const isSimple = closure.every((piece) => tileCount(piece) === 1);
  if (isSimple && !trackFault({ pieces, closure }, size)) return { pieces, closure };
  const grid = new TrackGrid(size);
  const shortest = layAll(grid, pieces) ? undefined : shortestClosure(grid);
  if (shortest && closure.length > 0) {
    notify(
      'The given closure does not close this track with straights and turns, so the shortest one is used.',
    );
  }
  return { pieces, closure: shortest ?? [] };
}
