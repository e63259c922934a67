import { z } from 'zod';

export const MIXING_OPTIONS = {
  fade: z
    .enum(['exponential', 'linear'])
    .default('exponential')
    .describe('How the next room fades in near its door'),
  earshot: z
    .number()
    .gt(0)
    .max(20)
    .default(2.5)
    .describe('Tiles from a door at which the next room is first heard'),
};
export type MixingOptions = z.output<z.ZodObject<typeof MIXING_OPTIONS>>;

/** A door, and the middle of its opening in tiles. */
export interface Opening {
  readonly rooms: readonly [number, number];
  readonly x: number;
  readonly y: number;
}

export interface Listener {
  readonly room: number;
  readonly x: number;
  readonly y: number;
}

const STEEPNESS = 4;

/** How loud each room is for a listener. Two rooms are equally loud in their doorway, and the power always adds up to 1. */
export function roomGains(
  { room, x, y }: Listener,
  openings: readonly Opening[],
  { fade, earshot }: MixingOptions,
): Map<number, number> {
  const weights = new Map([[room, 1]]);
  for (const opening of openings) {
    const side = opening.rooms.indexOf(room);
    const nearness = side < 0 ? 0 : 1 - Math.hypot(opening.x - x, opening.y - y) / earshot;
    if (nearness > 0)
      weights.set(
        opening.rooms[1 - side],
        fade === 'linear' ? nearness : Math.expm1(STEEPNESS * nearness) / Math.expm1(STEEPNESS),
      );
  }
  const total = Math.hypot(...weights.values());
  return new Map([...weights].map(([heard, weight]) => [heard, weight / total]));
}
