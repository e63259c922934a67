import { z } from 'zod';
import type { ComparisonSettings } from '../compare/comparison.ts';
import type { DesignRecord, DesignSettings } from '../design-record.ts';

const numbers = z.array(z.number());
const options = z.record(z.string(), z.unknown());
const figures = z.record(z.string(), z.number());
const kind = z.enum(['levels', 'changes']);
const score = { reward: z.number(), accuracy: z.number().nullable() };
const unoptimised = z.object({ ...score, designs: z.int() }).nullable();
const band = { low: numbers, high: numbers };
const target = z.object({ name: z.string(), kind, values: numbers });
const description = { feeling: z.string(), kind, axis: z.enum(['time', 'places']) };
const model = z
  .object({
    name: z.string(),
    corpus: z.string(),
    corpusHash: z.string(),
    cluster: z.string(),
    modelLabelled: z.boolean(),
    details: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])),
  })
  .nullable();
const elites = z
  .object({
    axes: z
      .array(z.object({ measure: z.string(), step: z.number().positive(), whole: z.boolean() }))
      .min(1)
      .max(2),
    designs: z
      .array(
        z.object({
          ...score,
          cell: numbers,
          values: numbers,
          trace: numbers,
          target: numbers,
          content: z.unknown(),
        }),
      )
      .min(1),
  })
  .refine(
    ({ axes, designs }) =>
      designs.every(({ cell, values }) => cell.length === axes.length && values.length === axes.length),
    'a design needs a cell and a value on each axis',
  );
const common = {
  game: z.string(),
  gameOptions: options,
  budget: z.int(),
  plays: z.int(),
  playSeed: z.int(),
  supportPenalty: z.number(),
  judges: z.array(z.string()),
  plugins: z.record(z.string(), z.string()).optional(),
  outsideEvaluator: z.boolean().optional(),
};

export const DESIGN_SETTINGS: z.ZodType<DesignSettings> = z.object({
  ...common,
  designer: z.string(),
  designerOptions: options,
  from: z.unknown().optional(),
  target,
  model,
  seed: z.int(),
});

export const DESIGN_RECORD: z.ZodType<DesignRecord> = z.object({
  ...description,
  ...score,
  settings: DESIGN_SETTINGS,
  content: z.unknown(),
  measures: figures,
  trace: numbers,
  target: numbers,
  evaluations: z.int(),
  infeasible: z.int(),
  seconds: z.number(),
  improvements: z.array(z.object({ ...score, evaluation: z.int() })),
  unoptimised,
  fresh: z.object({ ...score, plays: z.int() }).nullable(),
  judges: z.array(z.object({ ...score, model: model.unwrap(), trace: numbers, unoptimised })),
  band: z.object(band).nullable(),
  support: z.object({ distances: numbers, unsupported: z.number(), method: z.string() }).nullable(),
  reach: z.object({ ...band, steerable: z.boolean(), rising: z.tuple([z.number(), z.number()]) }).nullable(),
  bestPossible: z.object({ reward: z.number(), trace: numbers }).nullable(),
  designerSummary: figures,
  elites: elites.optional(),
  notices: z.array(z.string()),
});

export const COMPARISON_HEAD: z.ZodType<{ settings: ComparisonSettings; notices: readonly string[] }> =
  z.object({
    settings: z.object({
      ...common,
      ...description,
      designers: z.array(z.object({ label: z.string(), name: z.string(), options, yardstick: z.boolean() })),
      targets: z.array(target),
      clusters: z.array(z.object({ cluster: z.string(), model, gameOptions: options })),
      seeds: z.array(z.int()),
    }),
    notices: z.array(z.string()),
  });
