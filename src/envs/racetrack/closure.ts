import type { Area } from './area.ts';
import type { TrackGrid } from './grid.ts';
import { headingAfter, type Piece, START, STEP_X, STEP_Y, tileCount } from './track.ts';

/** The tile from which a car enters the start tile. */
const GOAL = { x: START.x - 1, y: START.y };
const SIMPLE_PIECES = ['straight', 'left', 'right'] as const;

/** Dijkstra's distances from the goal, as far as the cursor. Each tile costs 1, so a queue keeps the order. */
function distancesFromGoal(grid: TrackGrid): Area {
  const distances = grid.nearby();
  if (!grid.isFree(GOAL.x, GOAL.y)) return distances;
  distances.mark(GOAL.x, GOAL.y, 0);
  const queue = [GOAL.x, GOAL.y, 0];
  for (let head = 0; head < queue.length && distances.isBlank(grid.cursor.x, grid.cursor.y); head += 3) {
    for (let heading = 0; heading < 4; heading++) {
      const x = queue[head] + STEP_X[heading];
      const y = queue[head + 1] + STEP_Y[heading];
      if (!distances.isBlank(x, y) || !grid.isFree(x, y)) continue;
      distances.mark(x, y, queue[head + 2] + 1);
      queue.push(x, y, queue[head + 2] + 1);
    }
  }
  return distances;
}

/** The fewest simple tiles that close the circuit, going straight where there is a choice. */
export function shortestClosure(grid: TrackGrid): Piece[] | undefined {
  if (grid.isClosed) return [];
  const distances = distancesFromGoal(grid);
  let { x, y, heading } = grid.cursor;
  const distance = distances.markAt(x, y);
  if (distance === undefined) return undefined;
  const closure: Piece[] = [];
  for (let left = distance; left >= 0; left--) {
    const piece = SIMPLE_PIECES.find((candidate) => {
      const out = headingAfter(candidate, heading);
      return left === 0
        ? out === START.heading
        : distances.markAt(x + STEP_X[out], y + STEP_Y[out]) === left - 1;
    }) as Piece;
    closure.push(piece);
    heading = headingAfter(piece, heading);
    x += STEP_X[heading];
    y += STEP_Y[heading];
  }
  return closure;
}

/** Whether any closure exists. Heading for the goal first makes this far cheaper than finding the shortest. */
export function canClose(grid: TrackGrid): boolean {
  if (grid.isClosed) return true;
  if (!grid.isFree(GOAL.x, GOAL.y)) return false;
  const seen = grid.nearby();
  const stack = [grid.cursor.x, grid.cursor.y];
  while (stack.length > 0) {
    const y = stack.pop() as number;
    const x = stack.pop() as number;
    if (!seen.isBlank(x, y) || !grid.isFree(x, y)) continue;
    if (x === GOAL.x && y === GOAL.y) return true;
    seen.mark(x, y, 1);
    const towardX = x > GOAL.x ? -1 : 1;
    const towardY = y > GOAL.y ? -1 : 1;
    stack.push(x - towardX, y, x, y - towardY);
    if (Math.abs(x - GOAL.x) > Math.abs(y - GOAL.y)) stack.push(x, y + towardY, x + towardX, y);
    else stack.push(x + towardX, y, x, y + towardY);
  }
  return false;
}

/**
 * Whether the free tiles beside and ahead of a piece are one unbroken run. Then any way through its
 * tiles can go round them instead, so laying it cuts nothing off, and no search is needed.
 */
export function cutsNothingOff(grid: TrackGrid, piece: Piece): boolean {
  const { x, y, heading } = grid.cursor;
  const [aheadX, aheadY] = [STEP_X[heading], STEP_Y[heading]];
  const tiles = tileCount(piece);
  let runs = 0;
  let counted = false;
  // Up the left side, across the end, and down the right side.
  for (let at = -tiles - 1; at <= tiles + 1; at++) {
    const ahead = at === 0 ? tiles : tiles + 1 - Math.abs(at);
    const right = Math.sign(at);
    const [lineX, lineY] = [x + aheadX * ahead, y + aheadY * ahead];
    if (ahead < tiles && lineX === GOAL.x && lineY === GOAL.y) return false;
    if (!grid.isFree(lineX + aheadY * right, lineY - aheadX * right)) counted = false;
    else if (!counted && Math.abs(at) !== 1) {
      counted = true;
      runs++;
    }
  }
  return runs <= 1;
}
