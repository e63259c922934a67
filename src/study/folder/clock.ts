import { InputError } from '../../core/errors.ts';
import type { Omit } from './checks.ts';

/** A play's place on the sensor's clock. */
export interface Play {
  readonly start: number;
  readonly seconds: number;
}

/** As Unix seconds this is the year 5138, and as milliseconds 1973. */
export const isUnixMilliseconds = (time: number): boolean => time > 1e11;

export const READ_AS_MILLISECONDS =
  'Its times are milliseconds, and were read so, though seconds were expected. Add "_ms" to the name of the column to confirm it.';
const MIXED = 'Seconds are mixed with milliseconds in its times. Give them all in one unit.';

/** A file's times as seconds of play. They may count from the play's start, or be on the sensor's clock. */
export function playTimes(times: readonly number[], { start, seconds }: Play, note: Omit): number[] {
  if (times.length === 0) return [];
  const least = times.reduce((a, b) => Math.min(a, b));
  const most = times.reduce((a, b) => Math.max(a, b));
  const inside = (origin: number, perSecond: number): number[] =>
    times.filter((time) => time / perSecond >= origin && time / perSecond <= origin + seconds);
  const originFor = (perSecond: number): number =>
    inside(start, perSecond).length > inside(0, perSecond).length ? start : 0;

  // Any small number of seconds would also fit as milliseconds, so those must be far too large for seconds.
  const origin = originFor(1000);
  const farOut = inside(origin, 1000).filter((time) => time > origin + 100 * seconds);
  const asSeconds = inside(originFor(1), 1).filter((time) => time > 0).length;
  if (farOut.length > 0 && (asSeconds > 0 || most - least > 10 * seconds || isUnixMilliseconds(most))) {
    // The first samples of a file in milliseconds fit as seconds too.
    if (asSeconds > (origin === 0 ? 0.02 * times.length : 0)) throw new InputError(MIXED);
    note(READ_AS_MILLISECONDS);
    return times.map((time) => time / 1000 - origin);
  }
  if (isUnixMilliseconds(most) && !isUnixMilliseconds(least)) throw new InputError(MIXED);
  const zero = originFor(1);
  if (inside(zero, 1).length > 0) return times.map((time) => time - zero);
  throw new InputError(
    `The clocks do not overlap: its times run from ${least} to ${most}, and the play from ${start} to ${start + seconds}. Give seconds of play, or seconds on the sensor's clock.`,
  );
}
