import { z } from 'zod';
import type { ModelInfo } from '../core/affect-model.ts';
import type { DesignerDefinition } from '../core/designer.ts';
import { findByName, InputError } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import { type OptionValues, parseOption, parseOptions } from '../core/options.ts';
import type { Target } from '../core/target.ts';
import { GAMES } from '../games/index.ts';
import { resolveTarget } from '../targets/resolve.ts';
import {
  chooseModel,
  type ModelRequest,
  modelDefinitionOf,
  modelSettingIn,
  type Notify,
} from './model-choice.ts';
import { Scorer } from './scorer.ts';
import { shareOptions } from './set-options.ts';

/** What to design or score, for which feeling, and by whose judgement. */
export interface ProblemRequest<Content = unknown> extends ModelRequest {
  readonly game: string | Game<Content>;
  /** A preset's name, a file, or numbers. Each game has a default. */
  readonly target?: string | readonly number[] | Target;
  /** The target's numbers are already changes (0..1), not levels. */
  readonly targetChanges?: boolean;
  /** Options of the game, designer or model, as `--set` gives them. */
  readonly set?: OptionValues;
  /** For games with several ways to score a design, such as the manor's `playthrough`. */
  readonly evaluator?: string;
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
  /** Passes a notice on, and keeps it in `notices` for the report. */
  readonly notify: Notify;
  readonly notices: readonly string[];
}

export function gameOf<Content>(game: string | Game<Content>): Game<Content> {
  return typeof game === 'string' ? (findByName('game', game, GAMES) as Game<Content>) : game;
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
  const game = gameOf(request.game);
  const playSeed = parseOption('The play seed', z.int().min(0).default(0), request.playSeed);
  const plays = parseOption('The number of plays', z.int().min(1).max(1000).default(1), request.plays);
  const set =
    request.evaluator === undefined ? (request.set ?? {}) : { ...request.set, evaluator: request.evaluator };
  const [forGame, forDesigner, forModel] = shareOptions(set, [game, designer, modelDefinitionOf(request)]);
  const gameOptions = parseOptions(game.name, game.options, forGame);
  const designerOptions = designer ? parseOptions(designer.name, designer.options, forDesigner) : {};
  const length = game.targetLength?.(gameOptions);
  const wished = await resolveTarget(request.target ?? game.defaultTarget, {
    changes: request.targetChanges,
    length,
  });
  const target = game.prepareTarget?.(wished, gameOptions) ?? wished;
  const modelSetting = modelSettingIn(request);
  const evaluator = game.createEvaluator(gameOptions, { target, modelled: modelSetting !== undefined });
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
  return {
    game,
    gameOptions,
    designerOptions,
    target,
    model: fitted?.info ?? null,
    scorer,
    notify,
    notices,
  };
}
