import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import { defineModel, type FittedModel } from './definition.ts';
import { numbers, rangesFit, scalingShape } from './parameter-schemas.ts';
import { pairPredictor, type Scaling } from './scaling.ts';
import { scaledRows, type Training } from './training.ts';
import { growTree, LEAF, type Tree } from './tree-growing.ts';

/** Trees times pairs over the leaf size. So many leaves take about 1 GB. */
const MOST_LEAVES = 20_000_000;

interface TreesParameters extends Scaling {
  readonly trees: readonly Tree[];
}

function isWhole({ columns, values }: Tree, width: number): boolean {
  let unfilled = 1;
  const sound = columns.every((column, node) => {
    if (unfilled === 0) return false;
    unfilled += column === LEAF ? -1 : 1;
    if (column === LEAF) return values[node] >= 0 && values[node] <= 1;
    return Number.isInteger(column) && column >= 0 && column < width;
  });
  return sound && unfilled === 0 && values.length === columns.length;
}

const schema: z.ZodType<TreesParameters> = z
  .object({ ...scalingShape, trees: z.array(z.object({ columns: numbers, values: numbers })).min(1) })
  .refine(...rangesFit)
  .refine((model) => model.trees.every((tree) => isWhole(tree, 2 * model.features.length)), {
    path: ['trees'],
    error: 'a tree has a node that is missing, extra or out of range',
  });

function restore(parameters: TreesParameters): FittedModel<TreesParameters> {
  const size = parameters.trees.reduce((sum, tree) => sum + tree.columns.length, 0);
  const columns = new Int32Array(size);
  const values = new Float64Array(size);
  // A split's lower side is the next node; this says how much further on its upper side is.
  const skips = new Int32Array(size);
  const roots = new Int32Array(parameters.trees.length);
  let first = 0;
  parameters.trees.forEach((tree, index) => {
    roots[index] = first;
    columns.set(tree.columns, first);
    values.set(tree.values, first);
    first += tree.columns.length;
  });
  const open: number[] = [];
  for (let node = 0; node < size; node++) {
    if (columns[node] !== LEAF) open.push(node);
    else {
      const split = open.pop();
      if (split !== undefined) skips[split] = node - split;
    }
  }

  // All trees descend a level at a time, so that the processor overlaps their reads from memory.
  const descending = new Int32Array(roots.length);
  const predict = pairPredictor(parameters, (pair) => {
    let sum = 0;
    descending.set(roots);
    for (let count = roots.length, kept = 0; count > 0; count = kept, kept = 0) {
      for (let at = 0; at < count; at++) {
        const node = descending[at];
        const column = columns[node];
        if (column === LEAF) sum += values[node];
        // Arithmetic in place of a branch, which would be guessed wrong half the time.
        else descending[kept++] = node + 1 + (skips[node] & -Number(pair[column] > values[node]));
      }
    }
    return sum / roots.length;
  });
  return { name: 'trees', features: parameters.features, parameters, predict };
}

function growForest(training: Training, count: number, leafSize: number, seed: number): Tree[] {
  if ((count * training.pairs.length) / leafSize > MOST_LEAVES) {
    throw new InputError(
      `${count} trees on ${training.pairs.length} changing pairs could pass the limit of ${MOST_LEAVES} leaves. Lower --set trees, or raise --set leafSize.`,
    );
  }
  const rows = scaledRows(training);
  const columns = Array.from(rows[0], (_, column) => new Float64Array(rows.map((row) => row[column])));
  const rose = Uint8Array.from(training.pairs, (pair) => Number(pair.rose));
  return Array.from({ length: count }, (_, tree) =>
    growTree({ columns, rose }, leafSize, new Random(seed, 'tree', tree)),
  );
}

export const trees = defineModel({
  name: 'trees',
  description: 'Extra trees: the mean of many trees with random cuts',
  options: {
    trees: z.int().min(1).max(10_000).default(100).describe('How many trees'),
    leafSize: z.int().min(1).default(3).describe('The fewest pairs in a leaf'),
  },
  fit: (training, options, seed) =>
    restore({
      features: training.features,
      ranges: training.ranges,
      trees: growForest(training, options.trees, options.leafSize, seed),
    }),
  schema,
  restore,
});
