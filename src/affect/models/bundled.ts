import type { DescribedModel } from '../../core/affect-model.ts';
import { RACE_SUMMARY } from '../support/race-summary.ts';
import { summarySupport } from '../support/summary.ts';
import { RACE_BUNDLE } from './bundled-race.ts';
import { restoreEnsemble } from './ensemble-model.ts';

/** The arousal model for races that serves when no corpus is named. */
export function bundledRaceModel(): DescribedModel {
  const model = restoreEnsemble(RACE_BUNDLE.parameters);
  return { model, support: summarySupport(RACE_SUMMARY, model.features), info: RACE_BUNDLE.info };
}
