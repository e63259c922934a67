/** In radians, from -π to π. */
export const shortestTurn = (from: number, to: number): number =>
  Math.atan2(Math.sin(to - from), Math.cos(to - from));
