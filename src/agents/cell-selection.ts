import type { Random } from '../core/random.ts';
import type { Archive, Cell } from './archive.ts';

/** Any cell that can be built on, each as likely as the next. */
export function selectUniform(archive: Archive, random: Random): Cell {
  return random.pick(archive.depths.flatMap((cells) => cells.filter((cell) => cell.legal.length > 0)));
}

const isOpen = (cell: Cell): boolean => cell.untried.length > 0;

/**
 * A depth first, since rewards of short and long designs do not compare, and a deep one more often,
 * since deep ones are many more. Then one of its best cells with an action left to try.
 */
export function selectRanked(archive: Archive, random: Random, greed: number): Cell | undefined {
  const depths = archive.depths.filter((cells) => cells.some(isOpen));
  if (depths.length === 0) return undefined;
  const cells = depths[Math.floor(Math.sqrt(random.next()) * depths.length)];
  return cells.find((cell) => isOpen(cell) && random.next() < greed) ?? cells.find(isOpen);
}
