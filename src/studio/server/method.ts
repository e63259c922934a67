import type { z } from 'zod';
import type { Workspace } from './workspace.ts';

/** Who is at the other end: the studio's owner, or the holder of one participant's link. */
export type Caller =
  { readonly role: 'owner' } | { readonly role: 'participant'; readonly participant: string };

export interface Call<News = never> {
  readonly caller: Caller;
  readonly workspace: Workspace;
  /** Aborts when the page cancels the call, its socket closes, or the studio stops. */
  readonly signal: AbortSignal;
  /** Sends news before the result. */
  tell(news: News): void;
}

/** Something that a page can ask the server. `anyone` must itself keep a participant to their own tasks. */
export interface Method<Schema extends z.ZodType = z.ZodType, Result = unknown, News = never> {
  readonly open: 'owner' | 'anyone';
  readonly params: Schema;
  run(params: z.output<Schema>, call: Call<News>): Result | Promise<Result>;
}

/** An `InputError` that `run` throws reaches the page as its message. For news, annotate `call: Call<News>`. */
export function method<Schema extends z.ZodType, Result, News = never>(
  open: Method['open'],
  params: Schema,
  run: (params: z.output<Schema>, call: Call<News>) => Result | Promise<Result>,
): Method<Schema, Result, News> {
  return { open, params, run };
}
