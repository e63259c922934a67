import { z } from 'zod';
import { InputError } from '../../../core/errors.ts';
import { parseManor } from '../../../envs/manor/parse.ts';
import { parseRacetrack } from '../../../envs/racetrack/parse.ts';
import { trackFault } from '../../../envs/racetrack/rules.ts';
import type { Level } from '../../../play/index.ts';

export const GIVEN_LEVEL = z.object({ game: z.enum(['racetrack', 'manor']), content: z.unknown() });

/** Refuses a design that cannot be played. */
export function playable({ game, content }: { game: Level['game']; content?: unknown }): Level {
  if (game === 'manor') return { game, content: parseManor(content) };
  const track = parseRacetrack(content, {}, () => {});
  const fault = trackFault(track, {});
  if (fault) throw new InputError(`This track cannot be driven: ${fault}. Change the design first.`);
  return { game, content: track };
}
