import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { InputError, quote } from '../../core/errors.ts';

/** The one folder that the studio reads and writes. */
export class Workspace {
  readonly root: string;
  /** The folder of sounds that the operator named, if any. Pages cannot name another. */
  readonly sounds: string | undefined;
  readonly #kept = new Map<object, unknown>();

  constructor(root: string, sounds?: string) {
    this.root = realpathSync(root);
    this.sounds = sounds;
  }

  /** A path inside the workspace, which need not exist. Every name from a page must pass through here. */
  path(...parts: string[]): string {
    const path = resolve(this.root, ...parts);
    let existing = path;
    while (!path.includes('\0') && !existsSync(existing) && existing !== dirname(existing))
      existing = dirname(existing);
    // By its real path, so that a link cannot lead outside.
    const way = path.includes('\0') ? '..' : relative(this.root, realpathSync(existing));
    if (way.split(sep)[0] !== '..' && !isAbsolute(way)) return path;
    throw new InputError(`${quote(parts.join('/'))} is outside the studio's workspace. Copy it there first.`);
  }

  /** What `make` gives, made once for this studio. Its `close`, if it has one, is called when the studio stops. */
  once<Kept>(make: (workspace: Workspace) => Kept): Kept {
    if (!this.#kept.has(make)) {
      const kept = make(this);
      this.#kept.set(make, kept);
      // A failure is not kept: the user may mend its cause and try again.
      if (kept instanceof Promise) kept.catch(() => this.#kept.delete(make));
    }
    return this.#kept.get(make) as Kept;
  }

  async close(): Promise<void> {
    await Promise.allSettled(
      [...this.#kept.values()].map(async (kept) =>
        ((await kept) as { close?: () => unknown } | undefined)?.close?.(),
      ),
    );
  }
}
