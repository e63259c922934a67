import { resolve } from 'node:path';
import { makeFolder } from '../io/folder.ts';
import type { Access } from '../remote/access.ts';
import { checkRequest } from './request.ts';

export interface StudioRequest extends Access {
  /** 0, the default, picks a free one. */
  readonly port?: number;
  /** The one folder that the studio reads and writes: the current one by default. */
  readonly workspace?: string;
  /** A folder of sounds for manors and the survey, in place of the built-in bank. */
  readonly sounds?: string;
}

/** Starts the studio's server. With a token, its pages are at `url` followed by `?token=...`. */
export async function startStudio(
  request: StudioRequest = {},
): Promise<{ url: string; close(): Promise<void> }> {
  checkRequest('startStudio', request, [], ['port', 'host', 'token', 'workspace', 'sounds']);
  const { port = 0, workspace = '.', sounds, host, token } = request;
  const [{ serveStudio }, { Workspace }] = await Promise.all([
    import('../studio/server/server.ts'),
    import('../studio/server/workspace.ts'),
  ]);
  await makeFolder(workspace);
  const { address, close } = await serveStudio(new Workspace(workspace, sounds && resolve(sounds)), {
    port,
    host,
    token,
  });
  return { url: `http://${address}/`, close };
}
