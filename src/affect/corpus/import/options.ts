import { InputError } from '../../../core/errors.ts';
import { MEGABYTE } from '../../../io/limits.ts';
import type { CorpusReading } from '../reading.ts';

export const TIME_UNITS = ['seconds', 'milliseconds', 'epoch'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export interface ImportOptions {
  /** A table of raw telemetry, one row for each moment. */
  readonly telemetry: string;
  /** A plain trace or a PAGAN export. Without it, the label is a column of the telemetry. */
  readonly annotations?: string;
  /** Seconds in a window. */
  readonly window: number;
  /** Seconds by which the annotation trails the play that caused it. */
  readonly lag: number;
  /** The longest that a sample of a plain trace holds, in seconds. */
  readonly hold?: number;
  /** The game to take from telemetry that holds several. */
  readonly game?: string;
  /** Takes only the traces whose DatabaseName or game contains this. */
  readonly video?: string;
  /** Names of the telemetry's columns, where they are not the usual ones. */
  readonly columns?: CorpusReading['columns'];
  readonly timeUnit?: TimeUnit;
  /** The label's column, in the annotations if there are any. */
  readonly label?: string;
  readonly annotationTime?: string;
  readonly annotationTimeUnit?: TimeUnit;
  readonly ignore?: readonly string[];
  readonly notify?: (notice: string) => void;
}

/** The limits on output keep it within what `readTable` loads. */
export const IMPORT_LIMITS = {
  telemetryBytes: 16_384 * MEGABYTE,
  games: 1000,
  sessions: 100_000,
  windows: 500_000,
  windowCells: 12_000_000,
  annotationRows: 5_000_000,
} as const;

export function overLimit(file: string, limit: number, what: string, advice: string): InputError {
  return new InputError(`${file} gives over the limit of ${limit.toLocaleString('en')} ${what}. ${advice}`);
}
