import type { DescribedModel } from '../../core/affect-model.ts';
import { RACE_BUNDLE } from './bundled-race.ts';
import { restoreLogistic } from './logistic-model.ts';

/** The arousal model for races that serves when no corpus is named. */
export function bundledRaceModel(): DescribedModel {
  return { model: restoreLogistic(RACE_BUNDLE.parameters), info: RACE_BUNDLE.info };
}
