import { z } from 'zod';
import { MODELS } from '../affect/models/fit.ts';
import { describeValues } from '../core/options.ts';
import { BUILT_IN } from '../experiment/lookup.ts';
import { PPO } from '../experiment/training/options.ts';
import { GAMES } from '../games/index.ts';
import { SOUNDSCAPE } from '../games/manor/soundscape.ts';

export interface CatalogueEntry {
  readonly name: string;
  readonly description: string;
  readonly options: readonly { name: string; description: string; values: string; default?: unknown }[];
}

function entryOf({
  name,
  description,
  options,
}: {
  name: string;
  description: string;
  options: z.ZodRawShape;
}): CatalogueEntry {
  return {
    name,
    description,
    options: Object.entries(options).map(([key, schema]) => ({
      name: key,
      description: z.globalRegistry.get(schema)?.description ?? '',
      values: describeValues(schema),
      default: z.safeParse(schema, undefined).data,
    })),
  };
}

/** The built-in games, designers and models, with the options that `set` takes for each. */
export function catalogue(): Record<
  'games' | 'designers' | 'models' | 'training' | 'sound',
  CatalogueEntry[]
> {
  return {
    games: GAMES.map(entryOf),
    designers: [...BUILT_IN.designers, ...GAMES.flatMap((game) => game.designers ?? [])].map(entryOf),
    models: MODELS.map(entryOf),
    training: [entryOf(PPO)],
    sound: [entryOf(SOUNDSCAPE)],
  };
}
