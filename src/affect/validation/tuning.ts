import { InputError } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { type FitSettings, fitModel } from '../models/fit.ts';
import { type Fold, foldsOverPlayers, forecastsOf } from './folds.ts';
import { brierOf, type Forecast } from './metrics.ts';

const INNER_FOLDS = 3;
const KS = [5, 3, 11, 21, 41, 81];
/** Multiples of the stated threshold, so that they suit a label of any scale. It comes first, to win ties. */
const THRESHOLD_FACTORS = [1, 1 / 3, 2 / 3, 4 / 3];

export interface Choice {
  /** Of the pairs that the model is fitted to, never of those that it is scored on. */
  readonly threshold: number;
  readonly k?: number;
}

export function choicesAround(stated: number, withK: boolean): Choice[] {
  const thresholds = THRESHOLD_FACTORS.map((factor) =>
    factor === 1 ? stated : Number((stated * factor).toPrecision(6)),
  );
  return [...new Set(thresholds)].flatMap((threshold) =>
    withK ? KS.map((k) => ({ threshold, k })) : [{ threshold }],
  );
}

export function withChoice(settings: FitSettings, { threshold, ...options }: Choice): FitSettings {
  return { ...settings, threshold, options: { ...settings.options, ...options } };
}

async function brierOver(folds: readonly Fold[], settings: FitSettings, stated: number): Promise<number> {
  const forecasts: Forecast[][] = [];
  for (const { training, test } of folds)
    forecasts.push(forecastsOf((await fitModel(training, settings)).model, test, stated));
  return brierOf(forecasts.flat());
}

/** The choice with the least Brier score in folds of `training`. All are scored on the same pairs. */
export async function tune(
  training: Corpus,
  choices: readonly Choice[],
  settings: FitSettings & { readonly threshold: number; readonly seed: number },
): Promise<Choice> {
  const stated = settings.threshold;
  const folds = [
    ...foldsOverPlayers(training, stated, INNER_FOLDS, new Random(settings.seed, 'inner folds')),
  ];
  let best: { choice: Choice; brier: number } | undefined;
  let refusal: InputError | undefined;
  for (const choice of choices) {
    try {
      const brier = await brierOver(folds, withChoice(settings, choice), stated);
      if (!best || brier < best.brier) best = { choice, brier };
    } catch (error) {
      // A small corpus has too few pairs for the larger choices.
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
    }
  }
  if (best) return best.choice;
  throw new InputError(`--tune could fit none of its choices to the inner folds. ${refusal?.message}`);
}
