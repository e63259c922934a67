import { z } from 'zod';
import type { ModelInfo } from '../core/affect-model.ts';
import { InputError } from '../core/errors.ts';
import type { Evaluator } from '../core/evaluator.ts';
import type { Game } from '../core/game.ts';
import { keepingNotices, type Notify } from '../core/notices.ts';
import { type OptionValues, parseOption, parseOptions } from '../core/options.ts';
import type { Target } from '../core/target.ts';
import type { Provenance } from './design-record.ts';
import { type GameRequest, setUpGame } from './game-setup.ts';
import type { Half } from './holdout.ts';
import { type HoldoutRequest, type Judge, judgeKindsOf } from './judges.ts';
import { chooseModel, modelDefinitionOf, modelSettingIn } from './model-choice.ts';
import { NO_READING } from './open-corpus.ts';
import { hashesOf } from './plugins.ts';
import { Scorer } from './scorer.ts';
import type { OptionOwner } from './set-options.ts';

/** What to design or score, for which feeling, and by whose judgement. */
export interface ProblemRequest<Content = unknown> extends GameRequest<Content> {
  /** Seeded playthroughs whose traces are averaged for each design. 1 by default. */
  readonly plays?: number;
  /** Fixes the simulated play. 0 by default, whatever the seed of a search, so that a design has one score. */
  readonly playSeed?: number;
  /** What the reward loses for each unit by which play lies beyond anything that people played. 0 by default. */
  readonly supportPenalty?: number;
}

/** A request with every name looked up, every option checked and the model fitted. */
export interface Problem<Content = unknown> {
  readonly game: Game<Content>;
  readonly gameOptions: OptionValues;
  readonly designerOptions: OptionValues;
  readonly target: Target;
  readonly model: ModelInfo | null;
  readonly scorer: Scorer<Content>;
  /** The same scoring for another target. */
  scorerFor(target: Target): Scorer<Content>;
  readonly judges: readonly Judge<Content>[];
  readonly provenance: Provenance;
  /** Passes a notice on, and keeps it in `notices` for the report. */
  readonly notify: Notify;
  readonly notices: readonly string[];
}

/** `search` is given for a design run: its designer owns options too, and its seed splits the players. */
export async function setUpProblem<Content>(
  request: ProblemRequest<Content>,
  search?: HoldoutRequest & { readonly designer?: OptionOwner; readonly seed: number },
): Promise<Problem<Content>> {
  const { notify, notices } = keepingNotices(request.notify);
  const playSeed = parseOption('The play seed', z.int().min(0).default(0), request.playSeed);
  const plays = parseOption('The number of plays', z.int().min(1).max(1000).default(1), request.plays);
  const supportPenalty = parseOption(
    'The support penalty',
    z.number().min(0).max(100).default(0),
    request.supportPenalty,
  );
  const designer = search?.designer;
  const modelKind = await modelDefinitionOf(request);
  const judgeKinds = await judgeKindsOf({ ...search, load: request.load }, modelKind);
  const { game, gameOptions, target, corpus, forOthers } = await setUpGame({ ...request, notify }, [
    designer,
    modelKind,
  ]);
  const [forDesigner, forModel] = forOthers;
  const designerOptions = designer ? parseOptions(designer.name, designer.options, forDesigner) : {};
  const modelSetting = modelSettingIn(request);
  const outside = typeof request.evaluator === 'object' ? request.evaluator : undefined;
  const evaluatorFor = (wish: Target): Evaluator<Content> =>
    outside ?? game.createEvaluator(gameOptions, { target: wish, modelled: modelSetting !== undefined });
  const evaluator = evaluatorFor(target);
  if (modelSetting && evaluator.gives !== 'windows') {
    throw new InputError(
      `This evaluator of ${game.name} gives its own trace and uses no affect model. Remove --${modelSetting}.`,
    );
  }

  const modelRequest = corpus ? { ...request, ...NO_READING, corpus } : request;
  const half = (side: Half['side']): Half | undefined =>
    search && judgeKinds.length > 0 ? { seed: search.seed, side } : undefined;
  const needs = { game, features: evaluator.features, options: forModel, notify };
  const model =
    evaluator.gives === 'windows'
      ? await chooseModel(modelRequest, { ...needs, half: half('designing') })
      : undefined;
  const judges: Judge<Content>[] = [];
  for (const kind of judgeKinds) {
    const alike = kind === modelKind;
    const judge = await chooseModel(
      { ...modelRequest, model: kind, k: alike ? request.k : undefined },
      { ...needs, options: alike ? forModel : {}, half: half('judging') },
    );
    judges.push({
      model: judge.info,
      scorer: new Scorer(evaluator, { model: judge, target, plays, playSeed }),
    });
  }
  const scoring = { model, plays, playSeed, supportPenalty };
  const scorer = new Scorer(evaluator, { ...scoring, target });
  const provenance = {
    plugins: hashesOf([game, designer, modelKind, ...judgeKinds]),
    outsideEvaluator: outside && true,
  };
  return {
    game,
    gameOptions,
    designerOptions,
    target,
    model: model?.info ?? null,
    scorer,
    scorerFor: (wish) => new Scorer(evaluatorFor(wish), { ...scoring, target: wish }),
    judges,
    provenance,
    notify,
    notices,
  };
}
