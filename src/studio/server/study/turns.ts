import type { Workspace } from '../workspace.ts';

function lastTurns(): { of: Map<string, Promise<unknown>>; close(): Promise<unknown> } {
  const of = new Map<string, Promise<unknown>>();
  return { of, close: () => Promise.all(of.values()) };
}

/** Does `work` after all earlier work under this key, so that two sockets never write one file at once. */
export function inTurn<Result>(
  workspace: Workspace,
  key: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const turns = workspace.once(lastTurns).of;
  const result = (turns.get(key) ?? Promise.resolve()).then(work);
  const release = (): unknown => turns.get(key) === settled && turns.delete(key);
  const settled: Promise<unknown> = result.then(release, release);
  turns.set(key, settled);
  return result;
}
