import type { Random } from '../core/random.ts';
import type { Archive, Cell } from './archive.ts';

/** Any cell that can be built on, each as likely as the next. */
export function selectUniform(archive: Archive, random: Random): Cell {
  const total = archive.depths.reduce((sum, cells) => sum + cells.length, 0);
  for (;;) {
    let index = random.int(total);
    let depth = 0;
    for (; index >= archive.depths[depth].length; depth++) index -= archive.depths[depth].length;
    const cell = archive.depths[depth][index];
    if (cell.legal.length > 0) return cell;
  }
}

const ELITE = 30;

/** One of the best complete cells. Ranks are drawn evenly on a log scale, so the first is the likeliest. */
export function selectComplete({ complete }: Archive, random: Random): Cell {
  return complete[Math.floor((Math.min(ELITE, complete.length) + 1) ** random.next()) - 1];
}

/** Where a sweep stands: its number, its depth, and the explorations made there. */
export interface Sweep {
  round: number;
  depth: number;
  spent: number;
  /** Detours to make before it starts. */
  detours: number;
  /** Detours in a row that left the archive as it was. */
  misses: number;
}

/** The first sweeps are narrow, so that a small budget sees the end of one. */
const WIDENING = 4;

/** So many misses end the detours early: where cells sum up a design well, sweeps are the better buy. */
const PATIENCE = 50;

const isOpen = (cell: Cell): boolean => cell.untried.length > 0;

/**
 * Sweeps from shallow cells to deep ones and starts again, so that a better beginning reaches a complete
 * design within one sweep. At each depth it takes the best cells that have an action left to try.
 * It gives no cell when a detour is due: between sweeps, and when every action has been tried.
 */
export function selectBySweep(
  archive: Archive,
  sweep: Sweep,
  random: Random,
  { beam, greed, detours }: { beam: number; greed: number; detours: number },
): Cell | undefined {
  for (let passed = 0; passed <= archive.depths.length; passed++) {
    if (sweep.detours > 0 && sweep.misses < PATIENCE) {
      sweep.detours--;
      sweep.misses++;
      return undefined;
    }
    sweep.detours = sweep.misses = 0;
    const cells = archive.depths[sweep.depth];
    const best = sweep.spent < Math.min(beam, WIDENING * sweep.round) ? cells.find(isOpen) : undefined;
    if (best) {
      sweep.spent++;
      return cells.find((cell) => isOpen(cell) && random.next() < greed) ?? best;
    }
    sweep.depth = (sweep.depth + 1) % archive.depths.length;
    sweep.spent = 0;
    if (sweep.depth === 0) {
      sweep.round++;
      sweep.detours = detours;
    }
  }
  return undefined;
}
