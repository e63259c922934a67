import { mean } from 'simple-statistics';
import type { PlayEvent } from '../core/evaluator.ts';
import type { Intention, StudySession } from './session.ts';
import { type Span, samplesIn } from './signal.ts';

export const WINDOWINGS = ['continuous', 'reactive'] as const;
export const ANNOTATION_FEATURES = ['mean', 'amplitude', 'gradient', 'integral'] as const;
export const SKIN_FEATURES = ['driverMean', 'driverIntegral', 'tonicMean', 'globalMean'] as const;

export type Windowing = (typeof WINDOWINGS)[number];
export type AnnotationFeatures = Record<(typeof ANNOTATION_FEATURES)[number], number>;
export type SkinFeatures = Record<(typeof SKIN_FEATURES)[number], number>;

/** Seconds after an event. */
const REACTIVE: Span = [1, 6];
const SKIN: Span = [1, 4];
/** The thesis drops an event that repeats within this many seconds. */
const REPEAT_SECONDS = 2;

export function withoutRepeats(events: readonly PlayEvent[]): PlayEvent[] {
  const last = new Map<string, number>();
  let latest = -Infinity;
  return events.filter(({ time, event }) => {
    // Events at one moment open one window.
    if (time <= latest || time - (last.get(event) ?? -Infinity) < REPEAT_SECONDS) return false;
    last.set(event, time);
    latest = time;
    return true;
  });
}

/** Leaves out a visit that ends within two seconds in a step back to the place before, and that step too. */
export function withoutQuickReturns(walk: readonly Intention[]): Intention[] {
  const kept: Intention[] = [];
  for (const step of walk) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (
      step.place !== undefined &&
      last &&
      before?.place === step.place &&
      step.time - last.time < REPEAT_SECONDS
    )
      kept.pop();
    else kept.push(step);
  }
  return kept;
}

/** The trapezoid rule. */
const integral = (values: readonly number[], rate: number): number =>
  (values.reduce((sum, value) => sum + value, 0) - (values[0] + values[values.length - 1]) / 2) / rate;

/** The annotation in the window after each of these times; undefined where it does not cover the window. */
export function annotationWindows(
  { annotation, seconds }: StudySession,
  times: readonly number[],
  windowing: Windowing,
): (AnnotationFeatures | undefined)[] {
  return times.map((time, index) => {
    if (!annotation) return undefined;
    const end = annotation.start + (annotation.values.length - 1) / annotation.rate;
    const span: Span =
      windowing === 'reactive'
        ? [time + REACTIVE[0], time + REACTIVE[1]]
        : [time, times[index + 1] ?? Math.min(seconds, end)];
    const values = samplesIn(annotation, span);
    if (!values) return undefined;
    return {
      mean: mean(values),
      amplitude:
        values.reduce((most, value) => Math.max(most, value)) -
        values.reduce((least, value) => Math.min(least, value)),
      gradient: ((values[values.length - 1] - values[0]) * annotation.rate) / (values.length - 1),
      integral: integral(values, annotation.rate),
    };
  });
}

/** Skin conductance from 1 to 4 s after each of these times; undefined where it is missing or cut. */
export function skinWindows({ skin }: StudySession, times: readonly number[]): (SkinFeatures | undefined)[] {
  return times.map((time) => {
    if (!skin) return undefined;
    const { start, rate, cuts, driver, tonic, smoothed } = skin.parts;
    const [from, to] = SKIN.map((delay) => skin.clockAt(time) + delay - start);
    const [drive, level, whole] = [driver, tonic, smoothed].map((values) =>
      samplesIn({ start: 0, rate, values }, [from, to]),
    );
    if (!drive || !level || !whole || cuts.some((cut) => cut.from <= to && cut.to > from)) return undefined;
    return {
      driverMean: mean(drive),
      driverIntegral: integral(drive, rate),
      tonicMean: mean(level),
      globalMean: mean(whole),
    };
  });
}
