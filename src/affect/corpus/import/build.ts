import { InputError, quote } from '../../../core/errors.ts';
import { readAnnotations } from './annotations.ts';
import { corpusCsv, labelColumn } from './corpus-csv.ts';
import {
  type LabelledSession,
  type LeftOutSession,
  labelFromColumn,
  labelFromTraces,
  leftOut,
  type Outcome,
} from './labels.ts';
import type { ImportOptions } from './options.ts';
import { readTelemetry, type Telemetry } from './telemetry.ts';

/** A range this small, against the label's size, is rounding noise. */
const FLAT = 1e-9;

export interface ImportSummary {
  /** Rows of telemetry of the chosen game. */
  readonly rows: number;
  readonly players: number;
  readonly sessions: number;
  readonly windows: number;
  readonly features: readonly string[];
  readonly label: string;
  readonly leftOut: readonly LeftOutSession[];
  readonly unusedColumns: readonly { column: string; reason: string }[];
  readonly missing: {
    /** Empty cells, for each feature that has some. */
    readonly cells: Readonly<Record<string, number>>;
    readonly labels: number;
    /** Rows of telemetry without a time or an id. */
    readonly rows: number;
  };
  /** Windows with telemetry that were dropped from the sessions that were kept. */
  readonly droppedWindows: { readonly unlabelled: number; readonly incomplete: number };
}

const isKept = (outcome: Outcome): outcome is LabelledSession => 'play' in outcome;
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Why each candidate is no feature, if it is none. A sparse column would cost most of the windows. */
function featureFaults({ columns, features, sessions }: Telemetry): (string | undefined)[] {
  const filled = new Uint32Array(columns.features.length);
  let windows = 0;
  for (const play of sessions.values()) {
    windows += play.windows.size;
    for (const { counts } of play.windows.values())
      for (let feature = 0; feature < counts.length; feature++) if (counts[feature] > 0) filled[feature]++;
  }
  return Array.from(
    filled,
    (count, feature) =>
      features.fault(feature) ?? (count < windows / 2 ? 'empty in most windows' : undefined),
  );
}

const stepsOf = ({ labels }: Pick<LabelledSession, 'labels'>): number[] =>
  labels.slice(1).map(([window], at) => window - labels[at][0]);

/** Keeps the windows that have every feature, and scales their labels to 0..1. */
function finish({ play, labels: all }: LabelledSession, features: readonly number[]): Outcome {
  const labels = all.filter(([window]) => {
    const counts = play.windows.get(window)?.counts;
    return counts && features.every((feature) => counts[feature] > 0);
  });
  if (!stepsOf({ labels }).includes(1)) {
    return stepsOf({ labels: all }).includes(1)
      ? leftOut(play, 'broken', 'Missing values leave it no two complete windows in a row.')
      : leftOut(
          play,
          'too short',
          'It has no two labelled windows in a row. Check --window and the unit of time.',
        );
  }
  const low = labels.reduce((least, [, label]) => Math.min(least, label), Number.POSITIVE_INFINITY);
  const high = labels.reduce((most, [, label]) => Math.max(most, label), Number.NEGATIVE_INFINITY);
  if (high - low <= FLAT * Math.abs(high))
    return leftOut(play, 'flat', 'Its label is the same in every window.');
  return { play, labels: labels.map(([window, label]) => [window, (label - low) / (high - low)]) };
}

function refuseUnusable(kept: LabelledSession[], omitted: LeftOutSession[], options: ImportOptions): void {
  if (kept.length === 0) {
    const causes = omitted
      .slice(0, 5)
      .map(
        ({ player, session, reason, detail }) =>
          `\n  ${quote(`${player} ${session}`.trim())}, ${reason}: ${detail}`,
      );
    throw new InputError(
      `No session of ${options.telemetry} is usable, so nothing was written (${omitted.length} left out):${causes.join('')}`,
    );
  }
  // The corpus reader takes the usual step for one window, and would pair across these gaps.
  const steps = kept.flatMap(stepsOf);
  if (steps.filter((step) => step === 1).length < steps.length / 2)
    throw new InputError(
      `Most windows of ${options.telemetry} are followed by a gap: its rows or labels are too sparse for windows of ${options.window} s. Lengthen --window, or check the unit of time.`,
    );
}

/** Raw telemetry and its annotations as a table of windows, with an account of all that was left out. */
export async function buildCorpus(
  options: ImportOptions,
): Promise<{ csv: Uint8Array; summary: ImportSummary }> {
  const source =
    options.annotations === undefined ? undefined : await readAnnotations(options.annotations, options);
  const telemetry = await readTelemetry(options);
  const { names, columns } = telemetry;
  const nameOf = (feature: number): string => names[columns.features[feature]];
  const faults = featureFaults(telemetry);
  const features = [...faults.keys()].filter((feature) => faults[feature] === undefined);
  if (features.length === 0)
    throw new InputError(`${options.telemetry} has no feature column that holds numbers. Add some.`);

  const labelled = source
    ? labelFromTraces(telemetry, source, options)
    : [...telemetry.sessions.values()].map(labelFromColumn);
  const outcomes = labelled.map((outcome) => (isKept(outcome) ? finish(outcome, features) : outcome));
  const kept = outcomes.filter(isKept);
  const omitted = outcomes.filter((outcome): outcome is LeftOutSession => !isKept(outcome));
  refuseUnusable(kept, omitted, options);

  const countWindows = (sessions: LabelledSession[]): number =>
    sum(sessions.map(({ labels }) => labels.length));
  const windows = countWindows(kept);
  const withLabel = countWindows(labelled.filter((_, at) => isKept(outcomes[at])).filter(isKept));
  const label = labelColumn(source?.label ?? names[columns.label as number]);
  const { clock, features: candidates, ...roles } = columns;
  const used = new Set([clock.column, ...Object.values(roles), ...features.map((at) => candidates[at])]);
  const faultOf = new Map(candidates.map((column, at) => [column, faults[at]]));
  const { missing } = telemetry.features;
  return {
    csv: corpusCsv(telemetry, kept, features, label),
    summary: {
      rows: telemetry.rows,
      players: new Set(kept.map(({ play }) => play.player)).size,
      sessions: kept.length,
      windows,
      features: features.map(nameOf),
      label,
      leftOut: omitted,
      unusedColumns: names.flatMap((column, at) =>
        used.has(at) ? [] : [{ column, reason: faultOf.get(at) ?? 'no feature' }],
      ),
      missing: {
        cells: Object.fromEntries(
          features.filter((at) => missing[at] > 0).map((at) => [nameOf(at), missing[at]]),
        ),
        labels: source?.missing ?? telemetry.missingLabels,
        rows: telemetry.unplaced,
      },
      droppedWindows: {
        unlabelled: sum(kept.map(({ play }) => play.windows.size)) - withLabel,
        incomplete: withLabel - windows,
      },
    },
  };
}
