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

/** Where a sweep stands: its number, its depth, and the explorations made there. */
export interface Sweep {
  round: number;
  depth: number;
  spent: number;
}

/** The first sweeps are narrow, so that a small budget sees the end of one. */
const WIDENING = 4;

const isOpen = (cell: Cell): boolean => cell.untried.length > 0;

/**
 * Sweeps from shallow cells to deep ones and starts again, so that a better beginning reaches a complete
 * design within one sweep. At each depth it takes the best cells that have an action left to try.
 */
export function selectBySweep(
  archive: Archive,
  sweep: Sweep,
  random: Random,
  { beam, greed }: { beam: number; greed: number },
): Cell | undefined {
  for (let passed = 0; passed <= archive.depths.length; passed++) {
    const cells = archive.depths[sweep.depth];
    const best = sweep.spent < Math.min(beam, WIDENING * sweep.round) ? cells.find(isOpen) : undefined;
    if (best) {
      sweep.spent++;
      return cells.find((cell) => isOpen(cell) && random.next() < greed) ?? best;
    }
    sweep.depth = (sweep.depth + 1) % archive.depths.length;
    sweep.spent = 0;
    if (sweep.depth === 0) sweep.round++;
  }
  return undefined;
}
