import { InputError } from '../../../core/errors.ts';
import type { Annotations, Trace } from './annotations.ts';
import { isDate } from './clock.ts';
import { meansOver, paganSpans, sampledSpans } from './held-values.ts';
import { matchTraces, tracesOfGame } from './match.ts';
import { someOf } from './names.ts';
import type { ImportOptions } from './options.ts';
import type { PlaySession, Telemetry } from './telemetry.ts';

export interface LeftOutSession {
  readonly player: string;
  readonly session: string;
  readonly reason: 'flat' | 'broken' | 'too short' | 'no annotation' | 'no telemetry' | 'ambiguous';
  readonly detail: string;
}

/** A session's label in each window that has one, by rising window. */
export interface LabelledSession {
  readonly play: PlaySession;
  readonly labels: readonly (readonly [window: number, label: number])[];
}

export type Outcome = LabelledSession | LeftOutSession;

export function leftOut(
  { player, session }: PlaySession | Trace,
  reason: LeftOutSession['reason'],
  detail: string,
): LeftOutSession {
  return { player, session, reason, detail };
}

const windowsOf = (play: PlaySession): number[] =>
  [...play.windows.keys()].sort((first, second) => first - second);

const startsAtZero = ({ samples }: Trace): boolean => samples.length > 0 && !isDate(samples[0].time);

export function labelFromColumn(play: PlaySession): Outcome {
  if (play.labels.size === 0) return leftOut(play, 'no annotation', 'Its label is empty on every row.');
  const labels = windowsOf(play).flatMap((window) => {
    const total = play.labels.get(window);
    return total ? [[window, total.sum / total.count] as const] : [];
  });
  return { play, labels };
}

function labelFromTrace(
  play: PlaySession,
  trace: Trace,
  source: Annotations,
  options: ImportOptions,
): Outcome {
  const { window, lag, hold } = options;
  if (trace.fault !== undefined) return leftOut(play, 'broken', trace.fault);
  const spans = source.isPagan ? paganSpans(trace.samples) : sampledSpans(trace.samples, window, hold);
  if (spans.length === 0) {
    return source.isPagan
      ? leftOut(play, 'flat', 'Its trace never leaves the opening 0.')
      : leftOut(play, 'too short', 'Its trace has fewer than two values.');
  }
  const isDated = isDate(spans[0].start);
  if (isDated && play.origin === 0)
    throw new InputError(
      `${source.file} is timed by date, but ${options.telemetry} from the start of play. Choose columns on one clock with --columns time=NAME and --annotation-time.`,
    );
  const windows = windowsOf(play);
  const starts = windows.map((index) => (isDated ? play.origin : 0) + index * window + lag);
  const labels = meansOver(spans, starts, window).flatMap((mean, at) =>
    mean === undefined ? [] : [[windows[at], mean] as const],
  );
  if (labels.length > 0) return { play, labels };
  const range = (start: number, end: number): string => `${start.toFixed(1)} to ${end.toFixed(1)} s`;
  return leftOut(
    play,
    'broken',
    `Its trace (${range(spans[0].start, spans[spans.length - 1].start)}) covers no window of its play (${range(starts[0], starts[starts.length - 1] + window)}). Check the units of time.`,
  );
}

export function labelFromTraces(
  telemetry: Telemetry,
  source: Annotations,
  options: ImportOptions,
): Outcome[] {
  const plays = [...telemetry.sessions.values()];
  const traces = tracesOfGame(source.traces, telemetry, options);
  const matches = matchTraces(plays, { file: source.file, traces });
  const claims = new Map<readonly Trace[], number>();
  for (const group of matches) claims.set(group, (claims.get(group) ?? 0) + 1);
  const outcomes = plays.map((play, at) => {
    const group = matches[at];
    if (group.length === 0) return leftOut(play, 'no annotation', `No trace in ${source.file} has its id.`);
    if (group.length > 1) {
      const names = someOf(group.slice(0, 9).map(({ session, video }) => `${session} ${video}`.trim()));
      const advice = 'Choose with --video, or remove the others.';
      return leftOut(play, 'ambiguous', `${group.length} traces match it (${names}). ${advice}`);
    }
    if (claims.get(group) !== 1)
      return leftOut(play, 'ambiguous', 'Its trace matches other sessions too. Use the same session ids.');
    return labelFromTrace(play, group[0], source, options);
  });
  if (plays.some(({ origin }) => origin > 0) && traces.some(startsAtZero))
    options.notify?.("The telemetry is timed by date, so each trace's time 0 is its session's first row.");
  const claimed = new Set([...claims.keys()].flat());
  const spare = traces.filter((trace) => !claimed.has(trace));
  return [
    ...outcomes,
    ...spare.map((trace) =>
      trace.fault === undefined
        ? leftOut(trace, 'no telemetry', `No session in ${options.telemetry} has its id.`)
        : leftOut(trace, 'broken', trace.fault),
    ),
  ];
}
