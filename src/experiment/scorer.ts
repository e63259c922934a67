import { matchColumns } from '../affect/corpus/select.ts';
import type { AffectModel } from '../core/affect-model.ts';
import type { Score } from '../core/designer.ts';
import { INFEASIBLE_REWARD } from '../core/env.ts';
import { InputError } from '../core/errors.ts';
import type { Evaluator, Outcome, Windows } from '../core/evaluator.ts';
import { stretchTarget, type Target } from '../core/target.ts';
import { accuracy, areaBetween, meanAbsoluteDifference, type TraceKind } from '../core/trace.ts';

export function infeasibleScore(reason?: string): Score {
  return { feasible: false, reward: INFEASIBLE_REWARD, accuracy: null, trace: [], target: [], reason };
}

/** Predicts from windows whose columns are `features`, whichever of them the model uses. */
export function predictorFor(
  model: AffectModel,
  features: readonly string[],
): (windows: Windows) => number[] {
  const columns = matchColumns(model.features, features);
  const lacking = model.features.filter((_, index) => columns[index] < 0);
  if (lacking.length > 0) {
    throw new InputError(
      `The model needs features that this game does not give: ${lacking.join(', ')}. Use a model fitted to this game's telemetry.`,
    );
  }
  if (columns.length === features.length && columns.every((column, index) => column === index)) {
    return (windows) => model.predict(windows);
  }
  return (windows) => model.predict(windows.map((row) => columns.map((column) => row[column])));
}

/** Plays designs, has the model say how they felt, and measures that against the target. */
export class Scorer<Content = unknown> {
  readonly kind: TraceKind;
  readonly axis: 'time' | 'places';
  readonly evaluator: Evaluator<Content>;
  readonly #target: Target;
  readonly #predict: ((windows: Windows) => number[]) | undefined;

  constructor(evaluator: Evaluator<Content>, model: AffectModel | undefined, target: Target) {
    this.kind = evaluator.gives === 'levels' ? 'levels' : 'changes';
    this.axis = evaluator.axis ?? 'time';
    this.evaluator = evaluator;
    this.#target = target;
    this.#predict = model && predictorFor(model, evaluator.features ?? []);
  }

  async score(contents: readonly Content[], seed: number): Promise<Score[]> {
    if (contents.length === 0) return [];
    const outcomes = await this.evaluator.evaluate(contents, seed);
    if (outcomes.length !== contents.length) {
      throw new InputError(
        `The evaluator gave ${outcomes.length} outcomes for ${contents.length} designs. It must give one for each.`,
      );
    }
    return outcomes.map((outcome) => this.judge(outcome));
  }

  judge(outcome: Outcome): Score {
    if (!outcome.feasible) return infeasibleScore(outcome.reason);
    const trace = this.#predict ? this.#predict(outcome.windows ?? []) : (outcome.trace ?? []);
    if (trace.length === 0) return infeasibleScore('play was too short to give a trace');
    const target = stretchTarget(this.#target, this.kind, trace.length);
    const distance =
      this.axis === 'time' ? areaBetween(trace, target) : meanAbsoluteDifference(trace, target);
    const reward = 0 - distance - (outcome.penalty ?? 0);
    if (!Number.isFinite(reward)) {
      throw new InputError(
        'A trace or penalty is not a finite number. Mend the evaluator or the model that gave it.',
      );
    }
    return { feasible: true, reward, accuracy: accuracy(trace, target, this.kind), trace, target };
  }
}
