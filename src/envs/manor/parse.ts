import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { MAX_SIDE, type Manor, OUTSIDE } from './manor.ts';
import { manorFault, unreachableObjective } from './rules.ts';

const MAX_TILES = MAX_SIDE * MAX_SIDE;
const whole = (low: number, high: number): z.ZodInt => {
  const error = `a whole number from ${low} to ${high}`;
  return z.int({ error }).min(low, { error }).max(high, { error });
};
const listOf = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item, { error: 'a list' });
const room = whole(0, MAX_TILES);

const MANOR = z.object(
  {
    width: whole(1, MAX_SIDE),
    height: whole(1, MAX_SIDE),
    tiles: listOf(whole(OUTSIDE, MAX_TILES)),
    doors: listOf(z.tuple([room, room], { error: 'a pair of rooms, such as [0, 1]' })),
    start: room,
    objective: room,
    monsters: listOf(room).default([]),
    lights: listOf(room).default([]),
    items: listOf(room).default([]),
  },
  { error: 'an object with width, height, tiles, doors, start and objective' },
);

/** Reads a user's manor, and refuses one that breaks a rule. */
export function parseManor(json: unknown): Manor {
  const long = Object.entries(json ?? {}).find(
    ([, value]) => Array.isArray(value) && value.length > MAX_TILES,
  );
  if (long) throw new InputError(`"${long[0]}" has more than ${MAX_TILES} entries, the limit for a manor.`);
  const { data: manor, error } = MANOR.safeParse(json);
  if (error) {
    const { path, message } = error.issues[0];
    const entry = path.length > 1 ? `Entry ${Number(path[1]) + 1} of ` : '';
    throw new InputError(
      `${path.length === 0 ? 'A manor' : `${entry}"${String(path[0])}"`} must be ${message}.`,
    );
  }
  const { width, height, tiles } = manor;
  if (tiles.length !== width * height) {
    throw new InputError(
      `"tiles" has ${tiles.length} entries, but a grid of ${width} by ${height} needs ${width * height}.`,
    );
  }
  const fault = manorFault(manor) ?? unreachableObjective(manor);
  if (fault) throw new InputError(fault);
  return manor;
}
