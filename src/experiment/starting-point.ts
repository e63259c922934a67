import { z } from 'zod';
import { naming } from '../core/blame.ts';
import { assertCanKeep, continuing } from '../core/completion.ts';
import type { Env } from '../core/env.ts';
import { InputError } from '../core/errors.ts';
import type { Optimum } from '../core/game.ts';
import { parseOption } from '../core/options.ts';
import { readJson } from '../io/json.ts';
import { unwrapContent } from './content-file.ts';
import type { Problem } from './problem.ts';

export interface CompletionRequest {
  /** A partial design to keep and finish: a file's path, or what such a file holds. */
  readonly from?: string | object;
  /** Keeps only this many of its first pieces, or rooms of the path. */
  readonly keep?: number;
}

/** Where a run's episodes start: from nothing, or from a part that is kept. */
export interface StartingPoint<Content> {
  createEnv(): Env<Content>;
  bestPossible(): Optimum | undefined;
}

function fromPart<Content>(
  json: unknown,
  keep: number | undefined,
  { game, gameOptions, target }: Problem<Content>,
): StartingPoint<Content> {
  // A parser's notices are about what it fills in to make a design whole, which the designer now does.
  const given = game.parseContent ? game.parseContent(json, gameOptions, () => {}) : (json as Content);
  const part = keep !== undefined && game.keepFirst ? game.keepFirst(given, keep) : given;
  const steps = game.keepFirst ? undefined : keep;
  const bestPossible = (): Optimum | undefined => game.bestPossibleFrom?.(part, gameOptions, target);
  const createEnvFrom = game.createEnvFrom?.bind(game);
  if (createEnvFrom) {
    if (steps !== undefined)
      throw new InputError(`${game.name} has no \`keepFirst\` to cut a design back with. Remove --keep.`);
    return { createEnv: () => createEnvFrom(part, gameOptions, target), bestPossible };
  }
  const actions = game.createEnv(gameOptions, target).actionsOf?.(part);
  if (!actions) {
    throw new InputError(
      `${game.name} cannot finish a partial design. Remove --from, or give its environment \`actionsOf\`.`,
    );
  }
  if (steps !== undefined) assertCanKeep(steps, 0, actions.length, 'steps');
  const options = Object.keys(game.options).join(', ');
  const lengthen = options
    ? `Raise the game's length with --set (its options: ${options})`
    : 'Shorten the part';
  return {
    createEnv: () => continuing(game.createEnv(gameOptions, target), actions.slice(0, steps), lengthen),
    bestPossible,
  };
}

export async function startingPoint<Content>(
  request: CompletionRequest,
  problem: Problem<Content>,
): Promise<StartingPoint<Content> & { readonly from?: Content }> {
  const { from } = request;
  const { game, gameOptions, target } = problem;
  const keep = parseOption('The number to keep', z.int().min(0).optional(), request.keep);
  if (from === undefined) {
    if (keep !== undefined) throw new InputError('--keep cuts a design back. Name that design with --from.');
    return {
      createEnv: () => game.createEnv(gameOptions, target),
      bestPossible: () => game.bestPossible?.(gameOptions, target),
    };
  }
  const source = typeof from === 'string' ? from : '`from`';
  const json = unwrapContent(source, typeof from === 'string' ? await readJson(from) : from, game.name);
  return naming(source, () => {
    const start = fromPart(json, keep, problem);
    const { kept } = start.createEnv();
    if (kept === undefined)
      throw new InputError(
        `The environment from ${game.name}'s \`createEnvFrom\` must have the part as \`kept\`.`,
      );
    return { ...start, from: kept };
  });
}
