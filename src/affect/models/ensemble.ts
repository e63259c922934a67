import { z } from 'zod';
import { defineModel } from './definition.ts';
import { fitMembers } from './ensemble-members.ts';
import { type EnsembleParameters, restoreEnsemble } from './ensemble-model.ts';
import { columnsIn, FEATURE_SETS } from './feature-sets.ts';
import { rangesFit, scalingShape, weights } from './parameter-schemas.ts';

const MOST_MEMBERS = 1000;
const caution = z.number().min(0).max(1000);

const schema: z.ZodType<EnsembleParameters> = z
  .object({
    ...scalingShape,
    members: z
      .array(z.object({ weights, intercept: z.number() }))
      .min(2)
      .max(MOST_MEMBERS),
    caution,
  })
  .refine(...rangesFit)
  .refine(
    ({ members, features }) => members.every((member) => member.weights.length === 2 * features.length),
    {
      path: ['members'],
      error: 'each needs two weights for each feature',
    },
  );

export const ensemble = defineModel({
  name: 'ensemble',
  description: 'Smooth models of resampled players, cautious where they disagree; made for designing with',
  options: {
    members: z.int().min(2).max(MOST_MEMBERS).default(16).describe('How many members'),
    penalty: z.number().min(1e-6).max(1e6).default(1).describe('Strength of the L2 penalty, for each input'),
    caution: caution.default(1).describe("How hard the members' disagreement pulls towards 0.5"),
    leastMove: z
      .number()
      .min(0)
      .max(1)
      .default(0.5)
      .describe('Learn from moves above this share of the threshold'),
    features: z.enum(FEATURE_SETS).default('no-frame-rate-or-clock').describe('Which features get a weight'),
  },
  fit(training, { members, penalty, caution, leastMove, features: set }, seed) {
    const { features, ranges } = training;
    const columns = columnsIn(set, features);
    const pairs = training.pairsAbove(leastMove);
    const fitted = fitMembers({ ...training, pairs }, { members, penalty, columns }, seed);
    const unused = features.filter((_, column) => !columns.includes(column));
    return {
      ...restoreEnsemble({ features, ranges, members: fitted, caution }),
      details: { pairs: pairs.length, ...(unused.length > 0 ? { unused: unused.join(', ') } : {}) },
    };
  },
  schema,
  restore: restoreEnsemble,
});
