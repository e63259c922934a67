import { InputError } from '../../core/errors.ts';
import { MAX_SIDE } from './manor.ts';
import { capacity } from './partition.ts';
import type { PlotSize } from './plot.ts';

export const MAX_PATH_ROOMS = 300;

export function assertPathLength(rooms: number): void {
  if (rooms < 2 || rooms > MAX_PATH_ROOMS) {
    throw new InputError(
      `A manor's path has 2 to ${MAX_PATH_ROOMS} rooms, one for each value of the frame, and this frame has ${rooms}. Stretch it with --set rooms=8.`,
    );
  }
}

/** Refuses a path that cannot be built on the grid, and says what would fit. */
export function assertFits({ width, height, rooms, branches }: PlotSize): void {
  assertPathLength(rooms);
  const fitting = capacity(width, height) - branches;
  if (rooms <= fitting) return;
  let side = 3;
  while (side < MAX_SIDE && capacity(side, side) < rooms + branches) side++;
  const shorter =
    fitting >= 2
      ? `at most ${fitting} rooms fit. Shorten it with --set rooms=${fitting}, or use`
      : 'no path fits. Use';
  throw new InputError(
    `A frame of ${rooms} rooms is too long for a ${width}×${height} grid with ${branches} branches: ${shorter} --set width=${side} --set height=${side} or more.`,
  );
}
