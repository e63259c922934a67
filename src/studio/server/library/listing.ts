import { existsSync } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { messageOf } from '../../../core/errors.ts';
import { onPath } from '../../../io/file-error.ts';
import type { Workspace } from '../workspace.ts';
import { type RunSummary, readRunFolder } from './run-folder.ts';

const MAX_LISTED = 200;

export interface ListedRun extends RunSummary {
  readonly name: string;
  /** When the folder last changed, in milliseconds since 1970. */
  readonly changed: number;
}

async function summaryOf(workspace: Workspace, name: string): Promise<RunSummary> {
  try {
    const { designs: _designs, ...summary } = await readRunFolder(workspace, name);
    return summary;
  } catch (error) {
    return { state: 'damaged', note: messageOf(error).replaceAll(workspace.root + sep, '') };
  }
}

/** The newest folders of runs/, and how many there are in all. */
export async function listRuns(
  workspace: Workspace,
  signal: AbortSignal,
): Promise<{ runs: ListedRun[]; total: number }> {
  const parent = workspace.path('runs');
  const entries = existsSync(parent)
    ? await onPath('read', parent, () => readdir(parent, { withFileTypes: true }))
    : [];
  const folders: Pick<ListedRun, 'name' | 'changed'>[] = [];
  for (const entry of entries) {
    if (entry.name.startsWith('.') || !(entry.isDirectory() || entry.isSymbolicLink())) continue;
    const stats = await lstat(join(parent, entry.name)).catch(() => undefined);
    if (stats) folders.push({ name: entry.name, changed: stats.mtimeMs });
  }
  folders.sort((first, second) => second.changed - first.changed || first.name.localeCompare(second.name));
  const runs: ListedRun[] = [];
  for (const folder of folders.slice(0, MAX_LISTED)) {
    signal.throwIfAborted();
    runs.push({ ...folder, ...(await summaryOf(workspace, folder.name)) });
  }
  return { runs, total: folders.length };
}
