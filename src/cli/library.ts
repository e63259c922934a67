import type * as edrl from '../index.ts';

type Library = typeof edrl;
type RequestOf<Name extends keyof Library> = Library[Name] extends (request: infer Request) => unknown
  ? NonNullable<Request>
  : never;

/** A command's parsed flags: the request of its function, less the keys that are arguments. */
export type Flags<Name extends keyof Library, Arguments extends string = never> = Omit<
  RequestOf<Name>,
  Arguments
> & { readonly json?: boolean };

/** Loaded only when a command runs, so that `edrl --help` starts at once. */
export const library = (): Promise<Library> => import('../index.ts');
