import { InputError, unknownName } from '../core/errors.ts';

export const READING_KEYS = ['ignore', 'label', 'columns', 'where', 'scale', 'missing', 'notify'] as const;
export const MODEL_KEYS = [...READING_KEYS, 'corpus', 'model', 'k', 'threshold', 'load', 'set'] as const;
export const PLAY_KEYS = [...MODEL_KEYS, 'evaluator', 'driver', 'plays', 'supportPenalty'] as const;
export const PROBLEM_KEYS = [...PLAY_KEYS, 'cluster', 'target', 'targetChanges', 'playSeed'] as const;
export const RUN_KEYS = ['budget', 'seed', 'out', 'resume', 'signal', 'onProgress'] as const;

/** Makes the compiler name each key of a request that its lists leave out. */
type Complete<Request, Listed> = [Exclude<keyof Request, Listed>] extends [never]
  ? unknown
  : { unlisted: Exclude<keyof Request, Listed> };

/** Refuses a missing or misspelt key, of which plain JavaScript would say nothing. */
export function checkRequest<
  Request extends object,
  Needed extends keyof Request & string = never,
  Optional extends keyof Request & string = never,
>(
  name: string,
  request: Request,
  needed: readonly Needed[],
  optional: readonly Optional[] & NoInfer<Complete<Request, Needed | Optional>>,
): void {
  const known: readonly string[] = [...needed, ...optional];
  if (typeof request !== 'object' || request === null || Array.isArray(request))
    throw new InputError(`${name}() takes one object, such as { ${known[0]}: ... }.`);
  const [stray] =
    Object.entries(request).find(([key, value]) => value !== undefined && !known.includes(key)) ?? [];
  if (stray !== undefined) throw unknownName(`key of ${name}()`, stray, [...known].sort());
  const absent = needed.find((key) => request[key] === undefined || request[key] === null);
  if (absent) throw new InputError(`${name}() needs ${absent}. Give it as { ${absent}: ... }.`);
}
