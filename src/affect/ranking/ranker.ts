import { z } from 'zod';
import { InputError, quote } from '../../core/errors.ts';
import { readStamped, type Stamp, stamp } from '../../io/json.ts';
import { rangesFit, scalingShape } from '../models/parameter-schemas.ts';
import { createScaler, type Ranges } from '../models/scaling.ts';
import { takesWidth, type Utility, utilityAt, utilitySchema } from './utility.ts';

const FORMAT = 'ranker';
const VERSION = 1;

/** A fitted ranker as plain JSON data. It holds no preference and no item's name. */
export interface Ranker extends Stamp {
  /** What a higher score means more of, such as tension. */
  readonly dimension: string;
  /** Its inputs in order, selected or not. */
  readonly features: readonly string[];
  readonly ranges: Ranges;
  /** The places in `features` of those that the utility reads. */
  readonly columns: readonly number[];
  readonly utility: Utility;
}

const contents = z
  .object({
    dimension: z.string().min(1),
    ...scalingShape,
    columns: z.array(z.int().min(0)).min(1),
    utility: utilitySchema,
  })
  .refine(...rangesFit)
  .refine(({ columns, features }) => columns.every((column) => column < features.length), {
    path: ['columns'],
    error: 'expected places in the list of features',
  })
  .refine(({ columns, utility }) => takesWidth(utility, columns.length), {
    path: ['utility'],
    error: 'its sizes do not match the columns',
  });

export const stampRanker = (data: Omit<Ranker, keyof Stamp>): Ranker => stamp(FORMAT, VERSION, data);

export async function readRanker(file: string): Promise<Ranker> {
  const result = contents.safeParse(await readStamped(file, FORMAT, VERSION));
  if (result.success) return stampRanker(result.data);
  const [{ path, message }] = result.error.issues;
  throw new InputError(
    `${file} is damaged (at ${quote(path.join('.'))}: ${message}). Copy it again, or refit it with edrl sound train.`,
  );
}

/** Scores values given in the order of `ranker.features`. Only the order of scores has a meaning. */
export function scorerOf(ranker: Ranker): (features: readonly number[]) => number {
  const scale = createScaler(ranker.features, ranker.ranges);
  const scaled = new Float64Array(ranker.features.length);
  return (features) => {
    if (features.length !== scaled.length) {
      throw new InputError(
        `The ranker takes ${scaled.length} features, not ${features.length}. Give those that it was trained on.`,
      );
    }
    scale(features, scaled, 0);
    return utilityAt(
      ranker.utility,
      ranker.columns.map((column) => scaled[column]),
    );
  };
}
