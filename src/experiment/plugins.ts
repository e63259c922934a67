import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ModelDefinition } from '../affect/models/definition.ts';
import { defineGame } from '../core/define-game.ts';
import type { DesignerDefinition } from '../core/designer.ts';
import { InputError, messageOf } from '../core/errors.ts';
import type { Game } from '../core/game.ts';

/** Games, designers and models. */
export interface Parts {
  readonly games: readonly Game[];
  readonly designers: readonly DesignerDefinition[];
  readonly models: readonly ModelDefinition[];
}

/** The module that a part was loaded from, and the SHA-256 of that one file. */
export interface Origin {
  readonly file: string;
  readonly hash: string;
}

const origins = new WeakMap<object, Origin>();
const loaded = new Map<string, Promise<Parts>>();

export const originOf = (part: object): Origin | undefined => origins.get(part);

/** By name, the hash of each part that came from a module; nothing if none did. */
export function hashesOf(
  parts: readonly ({ readonly name: string } | undefined)[],
): Record<string, string> | undefined {
  const entries = parts.flatMap((part) =>
    part && origins.has(part) ? [[part.name, origins.get(part)?.hash]] : [],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

async function loader(): Promise<import('jiti').Jiti> {
  const { createJiti } = await import('jiti');
  // The alias lets a plug-in import 'edrl' from any folder, and get the very copy that runs it.
  const alias = { edrl: fileURLToPath(new URL('../../dist/index.js', import.meta.url)) };
  return createJiti(join(process.cwd(), 'plug-in.js'), { alias, interopDefault: false, fsCache: false });
}

/** The file of a path or an installed package, if there is one. A path must exist. */
export async function findModule(specifier: string): Promise<string | undefined> {
  if (/^\.{0,2}[\\/]|^[a-z]:[\\/]|\.[cm]?[jt]s$/i.test(specifier)) {
    if (!existsSync(specifier)) throw new InputError(`${specifier} does not exist. Check the path.`);
    specifier = resolve(specifier);
  } else if (!/^(@[\w.-]+\/)?[\w.-]+(\/[\w./-]+)?$/.test(specifier)) return undefined;
  const url = (await loader()).esmResolve(specifier, { try: true });
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

async function importParts(file: string): Promise<Parts> {
  const origin = {
    file,
    hash: createHash('sha256')
      .update(await readFile(file))
      .digest('hex'),
  };
  const exported = (await (await loader()).import(file)) as Record<string, unknown>;
  const values = [...new Set([exported.default ?? exported, ...Object.values(exported)])];
  const having = <Part extends { readonly name: string }>(
    method: string,
    complete: (part: Part) => Part,
  ): Part[] =>
    values
      .filter(
        (value) =>
          typeof (value as Record<string, unknown> | null)?.[method] === 'function' &&
          typeof value === 'object',
      )
      .map((value) => {
        const part = complete(value as Part);
        if (typeof part.name !== 'string' || !/^\w[\w -]{0,99}$/.test(part.name)) {
          throw new Error('a game, designer or model needs a `name` of letters, digits and hyphens');
        }
        origins.set(part, origin);
        return part;
      });
  const withDefaults = <Part extends object>(part: Part): Part => ({ description: '', options: {}, ...part });
  const parts = {
    games: having<Game>('createEnv', defineGame),
    designers: having<DesignerDefinition>('create', withDefaults),
    models: having<ModelDefinition>('fit', withDefaults),
  };
  if (Object.values(parts).flat().length > 0) return parts;
  throw new Error('it exports no game, designer or model. Write: export default defineGame({ ... })');
}

/** What a TypeScript or JavaScript module exports. Each file is loaded once. */
export function loadModule(file: string): Promise<Parts> {
  if (!loaded.has(file)) {
    const parts = importParts(file).catch((error) => {
      loaded.delete(file);
      throw new InputError(
        `${file} cannot be loaded: ${messageOf(error).split('\nRequire stack')[0].replace(/\s+/g, ' ').trim()}`,
      );
    });
    loaded.set(file, parts);
  }
  return loaded.get(file) as Promise<Parts>;
}

/** The parts of all the modules that a user names with `--load`. */
export async function loadModules(specifiers: readonly string[] = []): Promise<Parts> {
  const all: Parts[] = [];
  for (const specifier of specifiers) {
    const file = await findModule(specifier);
    if (!file)
      throw new InputError(
        `${specifier} is neither a file nor an installed package. Give a path such as ./my-game.ts.`,
      );
    all.push(await loadModule(file));
  }
  return {
    games: all.flatMap(({ games }) => games),
    designers: all.flatMap(({ designers }) => designers),
    models: all.flatMap(({ models }) => models),
  };
}
