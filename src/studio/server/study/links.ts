import type { Workspace } from '../workspace.ts';

/** The id of the participant whose link holds this secret. */
export async function participantWithLink(
  _workspace: Workspace,
  _secret: string,
): Promise<string | undefined> {
  return undefined;
}
