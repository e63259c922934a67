import { z } from 'zod';
import { Random } from '../../core/random.ts';
import type { BankSound } from '../sound.ts';
import { SELECTIONS } from './select.ts';

export interface RoomToScore {
  readonly room: number;
  readonly tension: number;
  readonly onPath: boolean;
  /** Doors from the start. */
  readonly depth: number;
}

export const SONIFY_OPTIONS = {
  selection: z
    .enum(['equidistant', 'granular', 'hall-of-fame', 'inverse-hall-of-fame', 'random', 'instrument'])
    .default('equidistant')
    .describe('Which sounds are used; granular also places them'),
  allocation: z
    .enum(['high', 'low', 'random', 'rising', 'suspense'])
    .default('high')
    .describe('Which room gets which'),
};
export type SonifyOptions = z.output<z.ZodObject<typeof SONIFY_OPTIONS>>;

const HIGHEST_TENSION = 3;

/** Each room takes the free sound whose score, scaled to 0..1, is nearest to its tension over 3. */
function granular(rooms: readonly RoomToScore[], ranked: readonly BankSound[]): Map<number, BankSound> {
  const [highest, lowest] = [ranked[0].score, ranked[ranked.length - 1].score];
  const placed = new Map<number, BankSound>();
  let free: BankSound[] = [];
  for (const { room, tension } of rooms) {
    if (free.length === 0) free = [...ranked];
    const gap = ({ score }: BankSound): number =>
      Math.abs((score - lowest) / (highest - lowest || 1) - tension / HIGHEST_TENSION);
    const nearest = free.reduce((best, sound, at) => (gap(sound) < gap(free[best]) ? at : best), 0);
    placed.set(room, free.splice(nearest, 1)[0]);
  }
  return placed;
}

/** How much a room wants a tense sound. Suspense is the tension curve upside down. */
const URGES: Record<Exclude<SonifyOptions['allocation'], 'random'>, (room: RoomToScore) => number> = {
  high: ({ tension }) => tension,
  low: ({ tension }) => tension,
  rising: ({ depth }) => depth,
  suspense: ({ tension }) => -tension,
};

/**
 * A sound for each room. `rooms` come in walking order, the critical path first, so that a stable sort lets
 * the path pick first and the earlier room win a tie. With more rooms than sounds, sounds are used again.
 */
export function sonify(
  rooms: readonly RoomToScore[],
  ranked: readonly BankSound[],
  { selection, allocation }: SonifyOptions,
  seed: number,
): Map<number, BankSound> {
  const random = new Random(seed, 'sonify');
  if (selection === 'granular') return granular(rooms, ranked);
  const chosen = SELECTIONS[selection](ranked, Math.min(rooms.length, ranked.length), random).sort(
    (a, b) => ranked.indexOf(a) - ranked.indexOf(b),
  );
  if (allocation === 'low') chosen.reverse();
  const picking =
    allocation === 'random'
      ? random.shuffled(rooms)
      : rooms.toSorted((a, b) => URGES[allocation](b) - URGES[allocation](a));
  return new Map(
    picking.map(({ room }, at) => [room, chosen[Math.floor((at * chosen.length) / rooms.length)]]),
  );
}
