import { median } from 'simple-statistics';
import type { Sample } from './annotations.ts';

/** A value and the time for which it holds. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

/** A window needs a value for this share of its length, less a rounding error. */
const LEAST_COVER = 0.5 - 1e-6;

const inOrder = (samples: readonly Sample[]): Sample[] =>
  samples.toSorted((first, second) => first.time - second.time || first.order - second.order);

const hasValue = ({ start, end, value }: Span): boolean => end > start && !Number.isNaN(value);

/** PAGAN writes a row at each change, between an opening 0 and, mostly, a closing one. */
export function paganSpans(samples: readonly Sample[]): Span[] {
  const sorted = inOrder(samples);
  const rows = sorted.filter(({ time, value }) => value !== 0 || time > sorted[0].time);
  const last = rows.at(-1);
  if (!last) return [];
  const closes = rows.some(({ time, value }) => time === last.time && value === 0);
  const end = closes ? last.time : Number.POSITIVE_INFINITY;
  return rows
    .map(({ time, value }, index) => ({ start: time, end: rows[index + 1]?.time ?? end, value }))
    .filter(hasValue);
}

/** A sample holds until the next. The last, and one before a gap, hold for the trace's usual step. */
export function sampledSpans(samples: readonly Sample[], window: number, hold?: number): Span[] {
  const rows = inOrder(samples);
  const steps = rows.map(({ time }, index) => (rows[index + 1]?.time ?? Number.POSITIVE_INFINITY) - time);
  const measured = steps.filter((step) => step > 0 && Number.isFinite(step));
  const usual = measured.length > 0 ? median(measured) : 0;
  const longest = hold ?? Math.max(window, 2 * usual);
  return rows
    .map(({ time, value }, index) => ({
      start: time,
      end: time + (steps[index] <= longest ? steps[index] : (hold ?? usual)),
      value,
    }))
    .filter(hasValue);
}

/** The mean over time in each window that the spans cover. `starts` must rise. */
export function meansOver(
  spans: readonly Span[],
  starts: readonly number[],
  length: number,
): (number | undefined)[] {
  let first = 0;
  return starts.map((start) => {
    const end = start + length;
    while (first < spans.length && spans[first].end <= start) first++;
    let area = 0;
    let covered = 0;
    for (let at = first; at < spans.length && spans[at].start < end; at++) {
      const overlap = Math.min(end, spans[at].end) - Math.max(start, spans[at].start);
      area += overlap * spans[at].value;
      covered += overlap;
    }
    return covered >= LEAST_COVER * length ? area / covered : undefined;
  });
}
