import type { ModelDefinition } from '../affect/models/definition.ts';
import { MODELS } from '../affect/models/fit.ts';
import { DESIGNERS } from '../agents/index.ts';
import type { DesignerDefinition } from '../core/designer.ts';
import { findByName, InputError, unknownName } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import { GAMES } from '../games/index.ts';
import { findModule, loadModule, loadModules, type Parts } from './plugins.ts';
import { policyDesigner } from './training/policy-designer.ts';

export interface Loading {
  /** Modules whose games, designers and models can then be called by name. */
  readonly load?: readonly string[];
}

export const BUILT_IN: Parts = { games: GAMES, designers: [...DESIGNERS, policyDesigner], models: MODELS };

/** Splits `file#name`. */
export const PART_NAME = /#(?=[\w -]+$)/;

/** A part by its name, or the first of its kind that a file or package exports; `file#name` picks another. */
async function lookUp<Kind extends keyof Parts>(
  kind: Kind,
  wanted: string,
  { load }: Loading,
  more: Parts[Kind] = [],
): Promise<Parts[Kind][number]> {
  const what = kind.slice(0, -1);
  const known = [...(await loadModules(load))[kind], ...more, ...BUILT_IN[kind]];
  const named = known.find(({ name }) => name.toLowerCase() === wanted.trim().toLowerCase());
  if (named) return named;
  const [specifier, name] = wanted.split(PART_NAME);
  const file = await findModule(specifier);
  if (!file) throw unknownName(what, wanted, [...known.map(({ name }) => name), 'or a module of your own']);
  const exported: readonly Parts[Kind][number][] = (await loadModule(file))[kind];
  if (exported.length === 0)
    throw new InputError(`${specifier} exports no ${what}. Export one, or name another module.`);
  return name === undefined ? exported[0] : findByName(`${what} of ${specifier}`, name, exported);
}

export async function gameOf<Content>(
  game: string | Game<Content>,
  loading: Loading = {},
): Promise<Game<Content>> {
  return typeof game === 'string' ? ((await lookUp('games', game, loading)) as Game<Content>) : game;
}

export async function designerOf(
  designer: string | DesignerDefinition,
  game: Pick<Game, 'designers'>,
  loading: Loading,
): Promise<DesignerDefinition> {
  return typeof designer === 'string' ? lookUp('designers', designer, loading, game.designers) : designer;
}

export async function modelKindOf(
  model: string | ModelDefinition,
  loading: Loading,
): Promise<ModelDefinition> {
  return typeof model === 'string' ? lookUp('models', model, loading) : model;
}
