import { mean } from 'simple-statistics';
import type { DescribedModel } from '../core/affect-model.ts';
import { outcomeFault } from '../core/check-outcome.ts';
import type { Score } from '../core/designer.ts';
import { INFEASIBLE_REWARD } from '../core/env.ts';
import { InputError } from '../core/errors.ts';
import type { Evaluator, Outcome, Windows } from '../core/evaluator.ts';
import { Random } from '../core/random.ts';
import { stretchTarget, type Target } from '../core/target.ts';
import { accuracy, areaBetween, meanAbsoluteDifference, resample, type TraceKind } from '../core/trace.ts';
import { GameModel } from './game-model.ts';

export function infeasibleScore(reason?: string): Score {
  return { feasible: false, reward: INFEASIBLE_REWARD, accuracy: null, trace: [], target: [], reason };
}

interface ScorerSettings {
  readonly model?: DescribedModel;
  readonly supportPenalty?: number;
  readonly target: Target;
  readonly plays: number;
  readonly playSeed: number;
}

/** Traces of different lengths are each stretched to their mean length. */
export function meanTrace(traces: readonly (readonly number[])[]): readonly number[] {
  if (traces.length === 1) return traces[0];
  const length = Math.round(mean(traces.map((trace) => trace.length)));
  const stretched = traces.map((trace) => resample(trace, length));
  return Array.from({ length }, (_, index) => mean(stretched.map((trace) => trace[index])));
}

/** Plays designs, has the model say how they felt, and measures that against the target. */
export class Scorer<Content = unknown> {
  readonly kind: TraceKind;
  readonly axis: 'time' | 'places';
  readonly evaluator: Evaluator<Content>;
  readonly plays: number;
  readonly playSeed: number;
  readonly #target: Target;
  readonly model: GameModel | undefined;
  readonly supportPenalty: number;

  constructor(
    evaluator: Evaluator<Content>,
    { model, target, plays, playSeed, supportPenalty = 0 }: ScorerSettings,
  ) {
    this.kind = evaluator.gives === 'levels' ? 'levels' : 'changes';
    this.axis = evaluator.axis ?? 'time';
    this.evaluator = evaluator;
    this.plays = plays;
    this.playSeed = playSeed;
    this.#target = target;
    this.model = model && new GameModel(model, evaluator.features ?? []);
    this.supportPenalty = supportPenalty;
    if (supportPenalty > 0 && !model?.support) {
      throw new InputError(
        '--support-penalty needs a model that knows what people played. Fit one with --corpus, or leave it out.',
      );
    }
    // Refuses a target of the wrong kind now, before any work.
    stretchTarget(target, this.kind, 1);
  }

  async score(contents: readonly Content[], seed = this.playSeed): Promise<Score[]> {
    return (await this.play(contents, seed)).map((outcomes) => this.judge(outcomes));
  }

  /** For each design, the outcome of each of its plays. The first play has `seed` itself. */
  async play(contents: readonly Content[], seed = this.playSeed): Promise<Outcome[][]> {
    const byDesign = contents.map((): Outcome[] => []);
    for (let play = 0; play < this.plays && contents.length > 0; play++) {
      const outcomes = await this.evaluator.evaluate(
        contents,
        play === 0 ? seed : new Random(seed, 'play', play).int(2 ** 31),
      );
      if (outcomes.length !== contents.length) {
        throw new InputError(
          `The evaluator gave ${outcomes.length} outcomes for ${contents.length} designs. It must give one for each.`,
        );
      }
      for (const [index, outcome] of outcomes.entries()) byDesign[index].push(outcome);
    }
    return byDesign;
  }

  #unsupported(windows: Windows): number {
    if (!this.model || this.supportPenalty === 0) return 0;
    return (
      this.supportPenalty * mean(this.model.distances(windows).map((distance) => Math.max(0, distance - 1)))
    );
  }

  judge(outcomes: readonly Outcome[]): Score {
    const traces: (readonly number[])[] = [];
    let penalty = 0;
    for (const outcome of outcomes) {
      const fault = outcomeFault(outcome, this.evaluator);
      if (fault)
        throw new InputError(`The evaluator broke its contract. ${fault} edrl check lists all breaches.`);
      if (!outcome.feasible) return infeasibleScore(outcome.reason);
      const played = this.model ? this.model.predict(outcome.windows ?? []) : (outcome.trace ?? []);
      if (played.length === 0) return infeasibleScore('play was too short to give a trace');
      traces.push(played);
      penalty += ((outcome.penalty ?? 0) + this.#unsupported(outcome.windows ?? [])) / outcomes.length;
    }
    const trace = meanTrace(traces);
    const target = stretchTarget(this.#target, this.kind, trace.length);
    const distance =
      this.axis === 'time' ? areaBetween(trace, target) : meanAbsoluteDifference(trace, target);
    const reward = 0 - distance - penalty;
    if (!Number.isFinite(reward)) {
      throw new InputError(
        'The affect model gave a prediction that is not a finite number. Mend its `predict`.',
      );
    }
    return { feasible: true, reward, accuracy: accuracy(trace, target, this.kind), trace, target };
  }
}
