import { z } from 'zod';

const numbers = z.array(z.number());

/** A manor's sounds, and one walk through it, as `soundscape.json` stores them. */
export const SOUNDSCAPE_RECORD = z.object({
  bank: z.object({ name: z.string(), sounds: z.int(), credit: z.string().optional() }),
  options: z.record(z.string(), z.unknown()),
  /** The critical path in order, then the branches. `rank` counts from 1 for the bank's most tense sound. */
  rooms: z.array(
    z.object({
      room: z.int(),
      onPath: z.boolean(),
      tension: z.number(),
      sound: z.string(),
      rank: z.int(),
      rankedBy: z.enum(['people', 'tags', 'model']),
      instrument: z.string().optional(),
    }),
  ),
  seconds: z.number(),
  /** In columns of equal time: the tension of the player's room, the level in dB, and that of each band between `edges` in Hz. */
  tension: numbers,
  loudness: numbers,
  edges: numbers,
  bands: z.array(numbers),
  notices: z.array(z.string()),
});

export type SoundscapeRecord = z.output<typeof SOUNDSCAPE_RECORD>;
