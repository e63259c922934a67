import { readdir, realpath } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { InputError, quote } from '../../core/errors.ts';
import { onPath } from '../../io/file-error.ts';

const nameKey = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/\.(?:csv|tsv|txt)$/, '')
    .replace(/[\s_]/g, '-');

/** Finds a study's files in any letter case, and never outside its folder. */
export class StudyFiles {
  readonly #listings = new Map<string, Promise<Map<string, string>>>();
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The first of these paths that exists, from the study's folder. */
  async find(paths: readonly string[]): Promise<string | undefined> {
    for (const path of paths) {
      const steps = path.split(/[\\/]/).filter((step) => step !== '.' && step !== '');
      if (isAbsolute(path) || steps.includes('..')) throw outside(path);
      const found = await this.#follow(steps);
      if (found === undefined) continue;
      const file = join(this.folder, found);
      const way = await onPath('read', file, async () =>
        relative(await realpath(this.folder), await realpath(file)),
      );
      if (isAbsolute(way) || way.split(sep)[0] === '..') throw outside(path);
      return found;
    }
    return undefined;
  }

  async #follow(steps: readonly string[]): Promise<string | undefined> {
    const found: string[] = [];
    for (const step of steps) {
      const folder = join(this.folder, ...found);
      if (!this.#listings.has(folder)) this.#listings.set(folder, listing(folder));
      const names = await this.#listings.get(folder);
      const name = names?.get(`/${step}`) ?? names?.get(nameKey(step));
      if (name === undefined) return undefined;
      found.push(name);
    }
    return found.join('/');
  }
}

/** A folder's names by their loose form, and exactly after a slash. */
async function listing(folder: string): Promise<Map<string, string>> {
  const names = (await onPath('read', folder, () => readdir(folder))).sort().reverse();
  return new Map(names.flatMap((name) => [[nameKey(name), name] as const, [`/${name}`, name] as const]));
}

function outside(path: string): InputError {
  return new InputError(`${quote(path)} leads outside the study's folder. Put the file inside it.`);
}
