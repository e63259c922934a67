import type { ModelInfo } from '../../core/affect-model.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { FittedModel } from './definition.ts';
import { ensemble } from './ensemble.ts';
import type { EnsembleParameters } from './ensemble-model.ts';
import { fitModel } from './fit.ts';

/** A fitted model small enough to ship, which holds no row of its corpus. */
export interface Bundle {
  readonly formatVersion: 1;
  readonly info: ModelInfo;
  readonly parameters: EnsembleParameters;
}

const roundTo = (digits: number) => (value: number) => Number(value.toPrecision(digits));

/** The ensemble at its defaults, with coefficients rounded to keep the file small. */
export async function fitBundle(corpus: Corpus, source: { name: string; credit: string }): Promise<Bundle> {
  const { model, info } = await fitModel({ ...corpus, ...source }, { model: ensemble });
  const { features, ranges, members, caution } = (model as Required<FittedModel<EnsembleParameters>>)
    .parameters;
  // A user cannot choose the bundled model's columns, so its description does not list them.
  const { features: _, details, ...origin } = info;
  return {
    formatVersion: 1,
    info: { ...origin, details: { bundled: true, ...details } },
    parameters: {
      features,
      ranges: { min: ranges.min.map(roundTo(6)), max: ranges.max.map(roundTo(6)) },
      members: members.map(({ weights, intercept }) => ({
        weights: weights.map(roundTo(4)),
        intercept: roundTo(4)(intercept),
      })),
      caution,
    },
  };
}
