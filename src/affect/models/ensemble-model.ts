import type { Windows } from '../../core/evaluator.ts';
import type { FittedModel } from './definition.ts';
import { sigmoid } from './logistic-regression.ts';
import { pairPredictor, type Scaling } from './scaling.ts';
import { weightedSums } from './weighted-sums.ts';

export interface Member {
  /** For the scaled features of the earlier window, then of the later. */
  readonly weights: readonly number[];
  readonly intercept: number;
}

export interface EnsembleParameters extends Scaling {
  readonly members: readonly Member[];
  readonly caution: number;
}

/** The mean, pulled towards 0.5 by as much as the members' variance rivals their lean. It never crosses 0.5. */
function cautiousMean(chances: Float64Array, caution: number): number {
  let sum = 0;
  for (let member = 0; member < chances.length; member++) sum += chances[member];
  const mean = sum / chances.length;
  let squares = 0;
  for (let member = 0; member < chances.length; member++) squares += (chances[member] - mean) ** 2;
  const lean = mean - 0.5;
  const doubt = (caution * squares) / chances.length;
  return doubt === 0 ? mean : 0.5 + lean * (lean ** 2 / (lean ** 2 + doubt));
}

export function restoreEnsemble(parameters: EnsembleParameters): FittedModel<EnsembleParameters> {
  const { features, members, caution } = parameters;
  const logitsOf = weightedSums(
    members.flatMap((member) => member.weights),
    members.map((member) => member.intercept),
  );
  const chances = new Float64Array(members.length);

  function chancesOf(pair: Float64Array): Float64Array {
    const logits = logitsOf(pair);
    for (let member = 0; member < chances.length; member++) chances[member] = sigmoid(logits[member]);
    return chances;
  }

  const predict = pairPredictor(parameters, (pair) => cautiousMean(chancesOf(pair), caution));
  // Caution can pull a prediction past the most doubtful member, and the band must still hold it.
  const edge = (outermost: (...values: number[]) => number) =>
    pairPredictor(parameters, (pair) => outermost(cautiousMean(chancesOf(pair), caution), ...chances));
  const [low, high] = [edge(Math.min), edge(Math.max)];
  const band = (windows: Windows) => ({ low: low(windows), high: high(windows) });
  return { name: 'ensemble', features, parameters, predict, band };
}
