import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import type { Windows } from '../../core/evaluator.ts';
import { defineModel, type FittedModel } from './definition.ts';
import { numbers, rangesFit, scalingShape } from './parameter-schemas.ts';
import { plainSearch } from './plain-search.ts';
import { createScaler, type Ranges } from './scaling.ts';
import { BATCH, type FillRows, type NeighbourSearch } from './search.ts';
import { simdSearch } from './simd-search.ts';

/** Pairs times features. This many take 1 GB, half of what the kernel can address. */
const MOST_VALUES = 50_000_000;

interface KnnParameters {
  readonly features: readonly string[];
  readonly ranges: Ranges;
  readonly pairs: readonly { earlier: readonly number[]; later: readonly number[]; rose: boolean }[];
  readonly k: number;
  readonly kernel: 'simd' | 'plain';
}

const neighbours = z.int().min(1).max(10_000);
const kernels = z.enum(['simd', 'plain']);

const schema: z.ZodType<KnnParameters> = z
  .object({
    ...scalingShape,
    pairs: z.array(z.object({ earlier: numbers, later: numbers, rose: z.boolean() })),
    k: neighbours,
    kernel: kernels,
  })
  .refine(...rangesFit)
  .refine(
    ({ features, pairs }) =>
      pairs.every(
        ({ earlier, later }) => earlier.length === features.length && later.length === features.length,
      ),
    { path: ['pairs'], error: 'each window needs one value for each feature' },
  )
  .refine(({ pairs, k }) => k <= pairs.length, { path: ['pairs'], error: 'there are fewer than k' });

/** Neighbours vote by 1/distance. As in scikit-learn, exact matches vote alone. */
function vote({ nearest, squares }: NeighbourSearch, rose: Uint8Array, first: number, k: number): number {
  const matched = squares[first] === 0;
  let rising = 0;
  let total = 0;
  for (let at = first; at < first + k; at++) {
    const weight = matched ? Number(squares[at] === 0) : 1 / Math.sqrt(squares[at]);
    rising += weight * rose[nearest[at]];
    total += weight;
  }
  return rising / total;
}

function checkSize({ features, pairs, k }: KnnParameters): void {
  if (pairs.length < k) {
    throw new InputError(
      `There are fewer changing pairs (${pairs.length}) than k (${k}). Lower --k or --threshold, or use more players.`,
    );
  }
  if (pairs.length * features.length > MOST_VALUES) {
    throw new InputError(
      `${pairs.length} changing pairs of ${features.length} features pass knn's limit of ${MOST_VALUES} pairs times features. Raise --threshold, or use --model logistic.`,
    );
  }
}

function restore(parameters: KnnParameters): FittedModel<KnnParameters> {
  checkSize(parameters);
  const { features, ranges, pairs, k, kernel } = parameters;
  const scale = createScaler(features, ranges);
  const stride = features.length + (features.length % 2);
  const size = { rowCount: pairs.length, stride, k };
  const fill: FillRows = (rows) => {
    pairs.forEach(({ earlier, later }, row) => {
      scale(earlier, rows, 2 * row * stride);
      scale(later, rows, (2 * row + 1) * stride);
    });
  };
  const search = (kernel === 'simd' && simdSearch(size, fill)) || plainSearch(size, fill);
  const rose = Uint8Array.from(pairs, (pair) => Number(pair.rose));

  function predict(windows: Windows): number[] {
    const predictions: number[] = [];
    for (let first = 0; first < windows.length - 1; first += BATCH) {
      const queries = Math.min(BATCH, windows.length - 1 - first);
      for (let at = 0; at <= queries; at++) scale(windows[first + at], search.windows, at * stride);
      search.run(queries);
      for (let query = 0; query < queries; query++) predictions.push(vote(search, rose, query * k, k));
    }
    return predictions;
  }
  return { name: 'knn', features, parameters, details: { kernel: search.kernel }, predict };
}

export const knn = defineModel({
  name: 'knn',
  description: 'The nearest pairs of windows vote, weighted by 1/distance',
  options: {
    k: neighbours.default(5).describe('How many neighbours vote'),
    kernel: kernels.default('simd').describe('WebAssembly SIMD where it runs, or JavaScript'),
  },
  fit: ({ features, ranges, pairs }, options) =>
    restore({
      features,
      ranges,
      pairs: pairs.map(({ earlier, later, rose }) => ({ earlier, later, rose })),
      ...options,
    }),
  schema,
  restore,
});
