import { InputError, quote } from '../../core/errors.ts';
import type { Corpus, Session } from './corpus.ts';

export const DEFAULT_THRESHOLD = 0.15;

/** Keeps a change of exactly the threshold stable, however the subtraction rounds. */
const MARGIN = 1e-9;

export interface ChangingPair {
  readonly earlier: readonly number[];
  readonly later: readonly number[];
  readonly rose: boolean;
  readonly player: string;
}

export interface PairCounts {
  up: number;
  down: number;
  stable: number;
}

function checkThreshold(threshold: number): void {
  if (!Number.isFinite(threshold) || threshold < 0)
    throw new InputError(`The threshold cannot be ${quote(threshold)}. Give a number from 0.`);
}

function moveInto({ labels }: Pick<Session, 'labels'>, later: number, threshold: number): keyof PairCounts {
  const change = labels[later] - labels[later - 1];
  if (Math.abs(change) <= threshold + MARGIN) return 'stable';
  return change > 0 ? 'up' : 'down';
}

/** The consecutive windows between which the label moved by more than `threshold`. */
export function changingPairs(corpus: Corpus, threshold: number): ChangingPair[] {
  checkThreshold(threshold);
  const pairs: ChangingPair[] = [];
  for (const session of corpus.sessions) {
    const { windows, player } = session;
    for (let later = 1; later < windows.length; later++) {
      const move = moveInto(session, later, threshold);
      if (move !== 'stable')
        pairs.push({ earlier: windows[later - 1], later: windows[later], rose: move === 'up', player });
    }
  }
  return pairs;
}

export function countPairs(sessions: readonly Pick<Session, 'labels'>[], threshold: number): PairCounts {
  checkThreshold(threshold);
  const counts = { up: 0, down: 0, stable: 0 };
  for (const session of sessions)
    for (let later = 1; later < session.labels.length; later++) counts[moveInto(session, later, threshold)]++;
  return counts;
}
