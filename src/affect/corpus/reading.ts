import { z } from 'zod';
import { InputError } from '../../core/errors.ts';

/** How a corpus's file is read. */
export interface CorpusReading {
  /** Columns to leave out, besides those left out by default. */
  readonly ignore?: readonly string[];
  /** The column to learn, where it has none of the usual names or is one of several. */
  readonly label?: string;
  /** The columns that have none of the usual names. */
  readonly columns?: {
    readonly player?: string;
    readonly session?: string;
    readonly time?: string;
    readonly cluster?: string;
  };
  /** Keeps the rows that have all of these values, such as `{ game: 'solid' }`. */
  readonly where?: Readonly<Record<string, string | number | boolean>>;
  /** `session` stretches each session's labels to 0..1. `auto`, the default, does so if any lies outside. */
  readonly scale?: 'auto' | 'session' | 'none';
  /** What marks a missing value besides an empty cell, NA and null, such as `NaN` or -999. */
  readonly missing?: readonly (string | number)[];
}

const name = z.string().trim().min(1);

/** A list, or one text with commas as on the command line. YAML reads NaN's spelling `.nan` as a number. */
const words = z.preprocess(
  (given) => (typeof given === 'string' ? given.split(',') : typeof given === 'number' ? [given] : given),
  z.array(z.union([z.string(), z.number(), z.nan()]).transform((word) => String(word).trim())),
);

/** The keys of `CorpusReading` as a zod shape. */
export const CORPUS_READING = {
  ignore: words.optional(),
  label: name.optional(),
  columns: z
    .strictObject(
      { player: name, session: name, time: name, cluster: name },
      'Name any of player, session, time and cluster, such as player=who',
    )
    .partial()
    .optional(),
  where: z.record(name, z.union([z.string(), z.number(), z.boolean()])).optional(),
  scale: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum(['auto', 'session', 'none']))
    .optional(),
  missing: words.optional(),
} satisfies Record<keyof CorpusReading, z.ZodType>;

/** The reading settings among `options`, checked, without those that are unset or empty. */
export function readingIn(options: CorpusReading): CorpusReading {
  const parsed = z.object(CORPUS_READING).safeParse(options);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`The corpus setting ${path.join('.')} is not valid. ${message}.`);
  }
  return Object.fromEntries(
    Object.entries(parsed.data).filter(([, value]) => value !== undefined && Object.keys(value).length > 0),
  );
}

/** Lists add up; elsewhere `over` wins. */
export function mergeReadings(under: CorpusReading, over: CorpusReading): CorpusReading {
  return readingIn({
    ...under,
    ...over,
    ignore: [...(under.ignore ?? []), ...(over.ignore ?? [])],
    missing: [...(under.missing ?? []), ...(over.missing ?? [])],
    columns: { ...under.columns, ...over.columns },
    where: { ...under.where, ...over.where },
  });
}
