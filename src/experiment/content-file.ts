import { InputError } from '../core/errors.ts';
import { readJson, readStamped, stamp } from '../io/json.ts';
import type { Problem } from './problem.ts';

const VERSION = 1;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A design as it is stored: its own keys beside the stamp, or under `content` where they cannot be. */
export function storedContent(game: string, content: unknown): object {
  const fitsBeside =
    isRecord(content) && !['format', 'formatVersion', 'game', 'content'].some((key) => key in content);
  return stamp('design', VERSION, { game, ...(fitsBeside ? content : { content }) });
}

/** Reads a design that a user wrote, a stored one, or the result of a run. */
export async function readContent<Content>(
  file: string,
  { game, gameOptions, notify }: Problem<Content>,
): Promise<Content> {
  let json = await readJson(file);
  if (isRecord(json) && json.format === 'edrl-design') {
    await readStamped(file, 'design', VERSION);
    const { format: _format, formatVersion: _version, game: madeFor = game.name, ...rest } = json;
    if (madeFor !== game.name)
      throw new InputError(`${file} is a design for ${madeFor}, not for ${game.name}.`);
    json = 'content' in rest ? rest.content : rest;
  } else if (isRecord(json) && 'content' in json && 'reward' in json) {
    json = json.content;
  }
  try {
    return game.parseContent(json, gameOptions, notify);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}
