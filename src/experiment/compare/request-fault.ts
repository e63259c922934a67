import { rewording } from '../../core/blame.ts';
import { InputError, quote } from '../../core/errors.ts';

export type KeyPath = readonly (string | number)[];

/** Bad input that is traced to one key of a request, so that an experiment file can name its line. */
export class RequestFault extends InputError {
  readonly path: KeyPath;

  constructor(path: KeyPath, message: string) {
    super(message);
    this.path = path;
  }
}

/** Runs `check`, and blames any bad input that it finds on the key at `path`. */
export function at<T>(path: KeyPath, check: () => T): T {
  return rewording(check, (message) => new RequestFault(path, message));
}

/** Refuses a list under `key` that is empty, or has a name twice. */
export function assertDistinct(key: string, names: readonly string[], wayOut: string): void {
  if (names.length === 0) throw new RequestFault([key], `There are no ${key}. Name at least one.`);
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0)
    throw new RequestFault([key, twice], `Two of the ${key} are called ${quote(names[twice])}. ${wayOut}`);
}
