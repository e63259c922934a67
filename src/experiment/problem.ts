import { z } from 'zod';
import type { ModelInfo } from '../core/affect-model.ts';
import type { DesignerDefinition } from '../core/designer.ts';
import { InputError } from '../core/errors.ts';
import type { Evaluator } from '../core/evaluator.ts';
import type { Game } from '../core/game.ts';
import { type OptionValues, parseOption, parseOptions } from '../core/options.ts';
import type { Target } from '../core/target.ts';
import { resolveTarget } from '../targets/resolve.ts';
import type { Provenance } from './design-record.ts';
import { gameOf } from './lookup.ts';
import {
  chooseModel,
  type ModelRequest,
  modelDefinitionOf,
  modelSettingIn,
  type Notify,
} from './model-choice.ts';
import { hashesOf } from './plugins.ts';
import { Scorer } from './scorer.ts';
import { type OptionOwner, shareOptions } from './set-options.ts';

/** What to design or score, for which feeling, and by whose judgement. */
export interface ProblemRequest<Content = unknown> extends ModelRequest {
  /** A built-in game's name, the path of a module, an installed package, or a game. */
  readonly game: string | Game<Content>;
  /** A preset's name, a file, or numbers. Each game has a default. */
  readonly target?: string | readonly number[] | Target;
  /** The target's numbers are already changes (0..1), not levels. */
  readonly targetChanges?: boolean;
  /** Options of the game, designer or model, as `--set` gives them. */
  readonly set?: OptionValues;
  /** For games with several ways to score a design, such as the manor's `playthrough`; or an evaluator in place of the game's. */
  readonly evaluator?: string | Evaluator<Content>;
  /** Seeded playthroughs whose traces are averaged for each design. 1 by default. */
  readonly plays?: number;
  /** Fixes the simulated play. 0 by default, whatever the seed of a search, so that a design has one score. */
  readonly playSeed?: number;
  readonly notify?: Notify;
}

/** A request with every name looked up, every option checked and the model fitted. */
export interface Problem<Content = unknown> {
  readonly game: Game<Content>;
  readonly gameOptions: OptionValues;
  readonly designerOptions: OptionValues;
  readonly target: Target;
  readonly model: ModelInfo | null;
  readonly scorer: Scorer<Content>;
  readonly provenance: Provenance;
  /** Passes a notice on, and keeps it in `notices` for the report. */
  readonly notify: Notify;
  readonly notices: readonly string[];
}

/** The part of a problem that needs no model. `others` are further owners of the request's options. */
export async function setUpGame<Content>(
  request: ProblemRequest<Content>,
  others: readonly (OptionOwner | undefined)[] = [],
): Promise<Pick<Problem<Content>, 'game' | 'gameOptions' | 'target'> & { forOthers: OptionValues[] }> {
  const game = await gameOf(request.game, request);
  const { set = {}, evaluator } = request;
  const [forGame, ...forOthers] = shareOptions(typeof evaluator === 'string' ? { ...set, evaluator } : set, [
    game,
    ...others,
  ]);
  const gameOptions = parseOptions(game.name, game.options, forGame);
  const length = game.targetLength?.(gameOptions);
  const wished = await resolveTarget(request.target ?? game.defaultTarget, {
    changes: request.targetChanges,
    length,
  });
  return { game, gameOptions, target: game.prepareTarget?.(wished, gameOptions) ?? wished, forOthers };
}

export async function setUpProblem<Content>(
  request: ProblemRequest<Content>,
  designer?: DesignerDefinition,
): Promise<Problem<Content>> {
  const notices: string[] = [];
  const notify: Notify = (notice) => {
    notices.push(notice);
    request.notify?.(notice);
  };
  const playSeed = parseOption('The play seed', z.int().min(0).default(0), request.playSeed);
  const plays = parseOption('The number of plays', z.int().min(1).max(1000).default(1), request.plays);
  const modelKind = await modelDefinitionOf(request);
  const { game, gameOptions, target, forOthers } = await setUpGame(request, [designer, modelKind]);
  const [forDesigner, forModel] = forOthers;
  const designerOptions = designer ? parseOptions(designer.name, designer.options, forDesigner) : {};
  const modelSetting = modelSettingIn(request);
  const outside = typeof request.evaluator === 'object' ? request.evaluator : undefined;
  const evaluator =
    outside ?? game.createEvaluator(gameOptions, { target, modelled: modelSetting !== undefined });
  if (modelSetting && evaluator.gives !== 'windows') {
    throw new InputError(
      `This evaluator of ${game.name} gives its own trace and uses no affect model. Remove --${modelSetting}.`,
    );
  }
  const fitted =
    evaluator.gives === 'windows'
      ? await chooseModel(request, { game, features: evaluator.features, options: forModel, notify })
      : undefined;
  const scorer = new Scorer(evaluator, { model: fitted?.model, target, plays, playSeed });
  const provenance = { plugins: hashesOf([game, designer, modelKind]), outsideEvaluator: outside && true };
  return {
    game,
    gameOptions,
    designerOptions,
    target,
    model: fitted?.info ?? null,
    scorer,
    provenance,
    notify,
    notices,
  };
}
