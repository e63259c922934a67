import type { Score } from '../core/designer.ts';
import type { Env } from '../core/env.ts';
import type { Outcome } from '../core/evaluator.ts';
import { Random } from '../core/random.ts';
import { randomDesigns } from '../core/rollout.ts';
import { averageScore, BASELINE_DESIGNS } from './baseline.ts';
import type { DesignRecord, Judgement } from './design-record.ts';
import type { Problem } from './problem.ts';
import { reachOf } from './reach.ts';
import { meanTrace, type Scorer } from './scorer.ts';

const FRESH_SEEDS = 10;

export type Doubts = Pick<DesignRecord, 'band' | 'support'>;
export type Assessment = Doubts & Pick<DesignRecord, 'unoptimised' | 'fresh' | 'judges' | 'reach'>;

/** What the model itself says of how far to trust the trace of these plays. */
export function doubtsAbout<Content>(scorer: Scorer<Content>, plays: readonly Outcome[]): Doubts {
  const { model } = scorer;
  const windows = plays.flatMap((outcome) =>
    outcome.feasible && outcome.windows && outcome.windows.length > 1 ? [outcome.windows] : [],
  );
  if (!model || windows.length < plays.length) return { band: null, support: null };
  const bands = windows.flatMap((played) => model.band(played) ?? []);
  const distances = model.support && meanTrace(windows.map((played) => model.distances(played)));
  return {
    band:
      bands.length > 0
        ? { low: meanTrace(bands.map(({ low }) => low)), high: meanTrace(bands.map(({ high }) => high)) }
        : null,
    support:
      distances && model.support
        ? {
            distances,
            unsupported: distances.filter((distance) => distance > 1).length / distances.length,
            method: model.support().method,
          }
        : null,
  };
}

/** Everything that is measured after the winner is chosen, outside the budget. */
export async function assessWinner<Content>(
  problem: Problem<Content>,
  best: { content: Content; score: Score },
  seed: number,
  env: Env<Content>,
): Promise<Assessment> {
  const { scorer } = problem;
  const unchosen = randomDesigns(env, BASELINE_DESIGNS, seed);
  const randomScores = await scorer.score(unchosen);
  const [shown] = await scorer.play([best.content]);

  const freshWinner: Outcome[][] = [];
  const freshUnchosen: Outcome[][] = [];
  const seeds = new Random(seed, scorer.playSeed, 'fresh');
  for (let round = 0; round < FRESH_SEEDS; round++) {
    const share =
      problem.judges.length > 0 ? unchosen.filter((_, index) => index % FRESH_SEEDS === round) : [];
    const [winner, ...others] = await scorer.play([best.content, ...share], seeds.int(2 ** 31));
    freshWinner.push(winner);
    freshUnchosen.push(...others);
  }
  const averageBy = (by: Scorer<Content>, played: Outcome[][]): ReturnType<typeof averageScore> =>
    averageScore(played.map((plays) => by.judge(plays)));
  const fresh = averageBy(scorer, freshWinner);
  const failed = FRESH_SEEDS - (fresh?.designs ?? 0);
  if (failed > 0)
    problem.notify(
      `The winner was infeasible on ${failed} of ${FRESH_SEEDS} fresh seeds, which its fresh scores leave out.`,
    );
  const judges = problem.judges.map(({ model, scorer: judge }): Judgement => {
    const { reward, accuracy } = averageBy(judge, freshWinner) ?? judge.judge(freshWinner[0]);
    return {
      model,
      reward,
      accuracy,
      trace: judge.judge(shown).trace,
      unoptimised: averageBy(judge, freshUnchosen),
    };
  });

  const { reach = null, notice } = (scorer.kind === 'changes' && reachOf(best.score, randomScores)) || {};
  if (notice) problem.notify(notice);
  return {
    unoptimised: averageScore(randomScores),
    fresh: fresh && { plays: fresh.designs * scorer.plays, reward: fresh.reward, accuracy: fresh.accuracy },
    judges,
    ...doubtsAbout(scorer, shown),
    reach,
  };
}
