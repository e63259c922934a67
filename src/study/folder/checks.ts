import type { Decomposition } from '../eda/decompose.ts';
import type { StudySession } from '../session.ts';
import type { Signal } from '../signal.ts';

/** Records something that the analysis goes without. */
export type Omit = (reason: string) => void;

/** Seconds that a recording may lack at either end without remark. */
const SLACK = 2;
const shown = (seconds: number): number => Number(seconds.toFixed(1));

/** Whether a recording overlaps a play that lasts from 0 to `seconds`. Names what it lacks. */
function overlaps(what: string, from: number, to: number, seconds: number, omit: Omit): boolean {
  const span = `from ${shown(from)} to ${shown(to)} s of a play of ${shown(seconds)} s`;
  if (to <= 0 || from >= seconds) {
    omit(`The clocks do not overlap: the ${what} runs ${span}. Check the clocks and their time zones.`);
    return false;
  }
  if (from > SLACK || to < seconds - SLACK)
    omit(`The ${what} is cut short: it runs ${span}. Only that part is analysed.`);
  return true;
}

/** The part of an annotation that lies within the play, scaled to 0..1. Its times are seconds of play. */
export function scaledAnnotation(
  signal: Signal | undefined,
  seconds: number,
  omit: Omit,
): Signal | undefined {
  if (!signal?.values.length) {
    omit('The annotation is missing.');
    return undefined;
  }
  const { start, rate } = signal;
  if (!overlaps('annotation', start, start + signal.values.length / rate, seconds, omit)) return undefined;
  const first = Math.max(0, Math.ceil(-start * rate - 1e-6));
  const values = Array.from(signal.values).slice(first, Math.floor((seconds - start) * rate + 1e-6) + 1);
  const known = values.filter(Number.isFinite);
  const least = known.reduce((a, b) => Math.min(a, b), Infinity);
  const most = known.reduce((a, b) => Math.max(a, b), -Infinity);
  if (!(most > least)) {
    omit('The annotation is flat: it never changes during the play.');
    return undefined;
  }
  let held = known[0];
  const scaled = values.map((value) => {
    if (Number.isFinite(value)) held = value;
    return (held - least) / (most - least);
  });
  return { start: start + first / rate, rate, values: scaled };
}

/** A participant's skin signal for one play, if any of it can be used. `clockAt` gives its clock at a time of play. */
export function skinOf(
  parts: Decomposition | undefined,
  clockAt: (time: number) => number,
  seconds: number,
  omit: Omit,
): StudySession['skin'] {
  if (!parts?.smoothed.length) {
    omit('The skin signal is missing.');
    return undefined;
  }
  const [begins, ends] = [clockAt(0) - parts.start, clockAt(seconds) - parts.start];
  const length = parts.smoothed.length / parts.rate;
  if (!overlaps('skin signal', -begins, length - begins, ends - begins, omit)) return undefined;
  const [from, to] = [Math.max(0, begins), Math.min(length, ends)];
  const cuts = parts.cuts.filter((cut) => cut.to > from && cut.from < to);
  const lost = cuts.reduce((sum, cut) => sum + Math.min(to, cut.to) - Math.max(from, cut.from), 0);
  const causes = [...new Set(cuts.map(({ reason }) => reason))].join(' or ');
  if (lost >= to - from - 1e-6) {
    omit(`The skin signal is ${causes} throughout the play. Check the electrodes, and that it is in µS.`);
    return undefined;
  }
  if (lost > SLACK) omit(`${shown(lost)} s of the skin signal are ${causes}, and are left out.`);
  return { parts, clockAt };
}
