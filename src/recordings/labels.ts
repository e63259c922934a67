import type { Recording } from './format.ts';

export interface LabelledWindow {
  readonly values: readonly number[];
  readonly label: number;
}

/** Smaller differences between means are rounding. */
const FLAT = 1e-6;

/** The wholly annotated windows, with the trace's mean in each, scaled to 0..1. None if those means are all alike. */
export function labelledWindows({ windows, trace, stepsPerSecond }: Recording): LabelledWindow[] {
  const means = windows.flatMap(({ start, end, values }) => {
    const [first, last] = [start, end].map((seconds) => Math.round(seconds * stepsPerSecond));
    if (last > trace.length) return [];
    // A window of no length is the moment before play, when the trace is 0.
    const sum = trace.slice(first, last).reduce((total, value) => total + value, 0);
    return [{ values, label: sum / Math.max(1, last - first) }];
  });
  const labels = means.map(({ label }) => label);
  const [low, high] = [Math.min(...labels), Math.max(...labels)];
  if (high - low < FLAT) return [];
  return means.map(({ values, label }) => ({ values, label: (label - low) / (high - low) }));
}
