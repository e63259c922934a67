import { quantileOf } from '../signal.ts';

export type CutReason = 'dead' | 'noisy' | 'too short';

/** Microsiemens. Below the first the electrodes have no contact; no skin reaches the second. */
const [LEAST, MOST] = [0.01, 100];
const STUCK_SECONDS = 30;
const BLOCK_SECONDS = 5;
/** A block is noisy when its typical sample lies this far from the line through its neighbours. */
const JITTER = 0.04;
/** Skin recovers slowly: a fall of this many microsiemens and this share, in a quarter of a second, is a slipping electrode. */
const [FALL, FALL_SHARE] = [0.02, 0.25];
const MARGIN_SECONDS = 1;
const SHORTEST_SECONDS = 10;

/** For each sample, why it is cut, if it is. A missing sample is NaN, and counts as dead. */
export function cutsIn(values: ArrayLike<number>, rate: number): (CutReason | undefined)[] {
  const { length } = values;
  const reasons = new Array<CutReason | undefined>(length).fill(undefined);
  const margin = Math.round(MARGIN_SECONDS * rate);
  const cut = (from: number, to: number, reason: CutReason): void => {
    for (let at = Math.max(0, from - margin); at < Math.min(length, to + margin); at++)
      reasons[at] ??= reason;
  };
  const runs = (continues: (at: number) => boolean, found: (from: number, to: number) => void): void => {
    for (let from = 0, at = 1; at <= length; at++) {
      if (at < length && continues(at)) continue;
      found(from, at);
      from = at;
    }
  };
  const isDead = (at: number): boolean => !(values[at] >= LEAST && values[at] <= MOST);
  runs(
    (at) => isDead(at) === isDead(at - 1),
    (from, to) => isDead(from) && cut(from, to, 'dead'),
  );
  runs(
    (at) => values[at] === values[at - 1],
    (from, to) => to - from >= STUCK_SECONDS * rate && cut(from, to, 'dead'),
  );

  const lag = Math.max(1, Math.round(rate / 4));
  for (let at = lag; at < length; at++) {
    if (values[at - lag] - values[at] > Math.max(FALL, FALL_SHARE * values[at - lag]))
      cut(at - lag, at, 'noisy');
  }
  const block = Math.max(4, Math.round(BLOCK_SECONDS * rate));
  for (let from = 0; from + 2 < length; from += block) {
    const bends = Array.from({ length: Math.min(block, length - from - 2) }, (_, at) =>
      Math.abs(values[from + at + 1] - (values[from + at] + values[from + at + 2]) / 2),
    );
    if (quantileOf(bends, 0.5) > JITTER * Math.max(1, 4 / rate) ** 2) cut(from, from + block, 'noisy');
  }
  runs(
    (at) => !reasons[at] === !reasons[at - 1],
    (from, to) =>
      !reasons[from] && to - from < SHORTEST_SECONDS * rate && reasons.fill('too short', from, to),
  );
  return reasons;
}
