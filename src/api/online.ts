import { actorOf, inputOf, targetView } from '../agents/ppo/actor.ts';
import { type Env, legalActions, type ResetResult } from '../core/env.ts';
import { InputError, unknownName } from '../core/errors.ts';
import type { Target } from '../core/target.ts';
import { setUpGame } from '../experiment/game-setup.ts';
import type { ProblemRequest } from '../experiment/problem.ts';
import { openPolicy, type Policy } from '../experiment/training/policy-file.ts';
import { checkTarget } from '../targets/validate.ts';
import { checkRequest } from './request.ts';

export interface OnlineRequest<Content> extends Pick<ProblemRequest<Content>, 'game' | 'set' | 'load'> {
  /** A policy from `train`, or its file. By default the one that ships for the game. */
  readonly policy?: string | Policy;
  /** The environment's seed, such as a manor's plot. */
  readonly seed?: number;
}

/** Levels, as a person would draw them over the whole design. */
type Wish = readonly number[] | Target;

/** Designs one piece at a time, and keeps nothing between calls: the target may change at any of them. */
export interface OnlineDesigner<Content> {
  /** The piece to add to those built, or undefined when the design is at its end. */
  next(built: readonly string[], target: Wish): string | undefined;
  /** The design that these pieces make. */
  content(built: readonly string[], target: Wish): Content;
}

export async function onlineDesigner<Content>(
  request: OnlineRequest<Content>,
): Promise<OnlineDesigner<Content>> {
  checkRequest('onlineDesigner', request, ['game'], ['policy', 'seed', 'set', 'load']);
  const { game, gameOptions, target: usual } = await setUpGame(request);
  const { policy, network } = await openPolicy(request.policy, {
    game: game.name,
    env: game.createEnv(gameOptions, usual),
  });
  const act = actorOf(network);
  const names =
    policy.actions ??
    Array.from({ length: network.sizes[network.sizes.length - 1] - 1 }, (_, action) => String(action));

  function rebuild(
    built: readonly string[],
    wish: Wish,
  ): { env: Env<Content>; state: ResetResult; target: Target } {
    const checked = checkTarget(
      'The target',
      'kind' in wish ? { ...wish } : { name: 'target', kind: 'levels', values: wish },
    );
    const target = game.prepareTarget?.(checked, gameOptions) ?? checked;
    const env = game.createEnv(gameOptions, target);
    let state = env.reset({ seed: request.seed ?? 1 });
    for (const [index, piece] of built.entries()) {
      if (!names.includes(piece)) throw unknownName(`piece ${index + 1},`, piece, names);
      if (state.info.status !== 'building' || !env.actionMask()[names.indexOf(piece)]) {
        throw new InputError(
          `Piece ${index + 1} (${piece}) cannot follow those before it. Give only legal pieces, and keep a target over places at one length.`,
        );
      }
      state = env.step(names.indexOf(piece));
    }
    return { env, state, target };
  }

  return {
    next(built, wish) {
      const { env, state, target } = rebuild(built, wish);
      const legal = state.info.status === 'building' ? legalActions(env) : [];
      if (legal.length === 0) return undefined;
      return names[act(inputOf(env, state.observation, targetView(target, policy.kind)), legal).action];
    },
    content: (built, wish) => rebuild(built, wish).env.content(),
  };
}
