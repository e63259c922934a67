import { z } from 'zod';
import { DESIGNERS } from '../../../agents/index.ts';
import { MAX_TENSION } from '../../../envs/manor/manor.ts';
import { sonanciaDesigner } from '../../../games/manor/sonancia/designer.ts';
import { PRESETS } from '../../../targets/presets.ts';

export const DESIGN_LIMITS = { searches: 2, budget: 1_000_000, points: 40, pieces: 200 } as const;

const namesOf = (entries: readonly { name: string }[]): string[] => entries.map(({ name }) => name);

export const PRESET_NAMES = namesOf(PRESETS);
export const DESIGNERS_OF = {
  racetrack: namesOf(DESIGNERS),
  manor: namesOf([...DESIGNERS, sonanciaDesigner]),
};

const levels = z.array(z.number().min(0).max(MAX_TENSION)).min(2).max(DESIGN_LIMITS.points);
const corpus = z.string().min(1).max(300);

/** Without a corpus, the racetrack has its bundled model and the manor its rule. */
export const MODEL = z.strictObject({
  game: z.enum(['racetrack', 'manor']),
  corpus: corpus.optional(),
  addCorpus: corpus.optional(),
});

const PROBLEM = MODEL.extend({
  target: z
    .union([
      z.enum(PRESET_NAMES),
      levels,
      z.strictObject({ name: z.string().regex(/^[a-z][a-z-]{0,119}$/), values: levels }),
    ])
    .optional(),
});

const content = z.record(z.string(), z.unknown());

export const SCORE = PROBLEM.extend({ content });

export const SEARCH = PROBLEM.extend({
  designer: z.enum(DESIGNERS_OF.manor).default('go-explore'),
  budget: z.int().min(1).max(DESIGN_LIMITS.budget).optional(),
  seed: z.int().min(0).default(1),
  pieces: z.int().min(1).max(DESIGN_LIMITS.pieces).optional(),
  from: content.optional(),
  keep: z.int().min(0).max(DESIGN_LIMITS.pieces).optional(),
});

export const WISH = z.strictObject({
  /** A preset's name, or a sentence. */
  text: z.string().max(1000),
  points: z.int().min(2).max(DESIGN_LIMITS.points),
});

export type ModelParams = z.output<typeof MODEL>;
export type ProblemParams = z.output<typeof PROBLEM>;
export type ScoreParams = z.output<typeof SCORE>;
export type SearchParams = z.output<typeof SEARCH>;
export type WishParams = z.output<typeof WISH>;
