import { naming } from '../core/blame.ts';
import { InputError, textOf } from '../core/errors.ts';
import { checkStamp, isRecord, readJson, stamp } from '../io/json.ts';
import type { Problem } from './problem.ts';

const VERSION = 1;

/** A design as it is stored: its own keys beside the stamp, or under `content` where they cannot be. */
export function storedContent(game: string, content: unknown): object {
  const fitsBeside =
    isRecord(content) && !['format', 'formatVersion', 'game', 'content'].some((key) => key in content);
  return stamp('design', VERSION, { game, ...(fitsBeside ? content : { content }) });
}

type Reader<Content> = Pick<Problem<Content>, 'game' | 'gameOptions' | 'target' | 'notify'>;

/** Checks a user's design by the game's own parser, or else by building it again. */
export function parseContent<Content>(
  json: unknown,
  { game, gameOptions, target, notify }: Reader<Content>,
): Content {
  if (game.parseContent) return game.parseContent(json, gameOptions, notify);
  const env = game.createEnv(gameOptions, target);
  if (!env.actionsOf) return json as Content;
  let { info } = env.reset({ seed: 0 });
  for (const [step, action] of env.actionsOf(json).entries()) {
    if (info.status === 'complete')
      throw new InputError(
        `The design goes on after it is whole at step ${step}. Shorten it, or change the game's options with --set.`,
      );
    if (info.status === 'building') ({ info } = env.step(action));
  }
  if (info.status === 'infeasible')
    throw new InputError(`The design breaks a rule of ${game.name}: ${info.reason}.`);
  return env.content();
}

/** The design within a user's own JSON, a stored design, or the result of a run. */
export function unwrapContent(source: string, json: unknown, game: string): unknown {
  if (!isRecord(json)) return json;
  if (json.format !== 'edrl-design') return 'content' in json && 'reward' in json ? json.content : json;
  checkStamp(source, json, 'design', VERSION);
  const { format: _format, formatVersion: _version, game: madeFor = game, ...rest } = json;
  if (madeFor !== game)
    throw new InputError(`${source} is a design for ${textOf(madeFor)}, not for ${game}.`);
  return 'content' in rest ? rest.content : rest;
}

export async function readContent<Content>(file: string, reader: Reader<Content>): Promise<Content> {
  const json = unwrapContent(file, await readJson(file), reader.game.name);
  return naming(file, () => parseContent(json, reader));
}
