import { mean, standardDeviation } from 'simple-statistics';
import { InputError } from '../../core/errors.ts';
import type { Windows } from '../../core/evaluator.ts';
import { RACE_FEATURES } from './features.ts';

interface FeatureGap {
  readonly feature: string;
  readonly humanMean: number;
  readonly humanDeviation: number;
  readonly simulatedMean: number;
  /** The distance between the means, in the humans' standard deviations. */
  readonly gap: number;
}

/** Compares simulated windows with people's, feature by feature. */
export function featureGaps(
  simulated: Windows,
  human: Windows,
  humanFeatures: readonly string[],
): FeatureGap[] {
  return RACE_FEATURES.map((feature, column) => {
    const humanColumn = humanFeatures.indexOf(feature);
    if (humanColumn < 0) {
      throw new InputError(`The corpus has no column ${feature}. Give one with Solid Rally's features.`);
    }
    const values = human.map((row) => row[humanColumn]);
    const humanMean = mean(values);
    const humanDeviation = standardDeviation(values);
    const simulatedMean = mean(simulated.map((row) => row[column]));
    const distance = Math.abs(simulatedMean - humanMean);
    return { feature, humanMean, humanDeviation, simulatedMean, gap: distance && distance / humanDeviation };
  });
}

/** The windows of one cluster's players. */
export function clusterWindows(
  sessions: readonly { readonly cluster?: string; readonly windows: Windows }[],
  cluster: string,
): Windows {
  const windows = sessions.flatMap((session) => (session.cluster === cluster ? session.windows : []));
  if (windows.length === 0) {
    throw new InputError(
      `The corpus has no player in cluster ${cluster}. Give one with Solid Rally's clusters.`,
    );
  }
  return windows;
}
