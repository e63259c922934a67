import { InputError } from '../../core/errors.ts';
import { matchColumns } from '../corpus/select.ts';

/** AGAIN logs these for each rendered frame, so they measure the participant's computer. */
const FRAME_RATE = [
  'playerDeltaDistance',
  'playerDeltaRotation',
  'botDeltaDistance',
  'botDeltaRotation',
  'reticleDeltaDistance',
];
/** These grow as a session goes on, whatever the level is like. */
const CLOCK = ['playerLap', 'botLap'];

export const FEATURE_SETS = ['all', 'no-frame-rate', 'no-clock', 'no-frame-rate-or-clock'] as const;
type FeatureSet = (typeof FEATURE_SETS)[number];

const LEFT_OUT: Record<FeatureSet, readonly string[]> = {
  all: [],
  'no-frame-rate': FRAME_RATE,
  'no-clock': CLOCK,
  'no-frame-rate-or-clock': [...FRAME_RATE, ...CLOCK],
};

/** The indices of those `features` that belong to the set. */
export function columnsIn(set: FeatureSet, features: readonly string[]): number[] {
  const leftOut = matchColumns(LEFT_OUT[set], features);
  const columns = features.map((_, column) => column).filter((column) => !leftOut.includes(column));
  if (columns.length === 0) {
    throw new InputError(
      `features=${set} leaves out every feature of this corpus (${features.join(', ')}). Use --set features=all.`,
    );
  }
  return columns;
}
