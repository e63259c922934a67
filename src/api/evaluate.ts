import { windowsToCsv } from '../affect/corpus/windows-table.ts';
import type { ModelInfo } from '../core/affect-model.ts';
import type { Score } from '../core/designer.ts';
import { InputError } from '../core/errors.ts';
import type { PlayEvent } from '../core/evaluator.ts';
import { type Doubts, doubtsAbout } from '../experiment/assess.ts';
import { parseContent, readContent } from '../experiment/content-file.ts';
import { type ProblemRequest, setUpProblem } from '../experiment/problem.ts';
import { writeNew } from '../io/write.ts';
import { checkRequest, PROBLEM_KEYS } from './request.ts';

export interface EvaluateRequest<Content = unknown> extends ProblemRequest<Content> {
  /** A design, or the path of its JSON file. */
  readonly content: string | object;
  /** A new CSV file for the telemetry of the playthrough. */
  readonly windows?: string;
}

export interface EvaluateResult<Content = unknown> extends Score, Doubts {
  readonly content: Content;
  readonly model: ModelInfo | null;
  /** The log of the first play, where the game keeps one. */
  readonly events?: readonly PlayEvent[];
}

/** Plays one design and scores it against the target. */
export async function evaluate<Content>(request: EvaluateRequest<Content>): Promise<EvaluateResult<Content>> {
  checkRequest('evaluate', request, ['game', 'content'], [...PROBLEM_KEYS, 'windows']);
  const problem = await setUpProblem(request);
  const { game, scorer, model, notify } = problem;
  const { features } = scorer.evaluator;
  if (request.windows !== undefined && !features) {
    throw new InputError(
      `This evaluator of ${game.name} gives no telemetry, so --windows has nothing to write.`,
    );
  }
  const content =
    typeof request.content === 'string'
      ? await readContent(request.content, problem)
      : parseContent(request.content, problem);
  const [outcomes] = await scorer.play([content]);
  const [outcome] = outcomes;
  if (request.windows !== undefined && features) {
    if (outcome.feasible) await writeNew(request.windows, windowsToCsv(features, outcome.windows ?? []));
    else notify(`${request.windows} was not written: an infeasible design cannot be played.`);
  }
  return {
    ...scorer.judge(outcomes),
    ...doubtsAbout(scorer, outcomes),
    content,
    model,
    events: outcome.feasible ? outcome.events : undefined,
  };
}
