import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { InputError } from '../../../core/errors.ts';
import { RECORDING_ENDING, type Recording } from '../../../recordings/format.ts';
import { readRecording } from '../../../recordings/read.ts';
import type { Workspace } from '../workspace.ts';
import { recordingFile } from './store.ts';

const DEEPEST_FOLDER = 5;

async function* idsIn(workspace: Workspace, folder: string, depth = 1): AsyncGenerator<string> {
  if (depth > DEEPEST_FOLDER || !existsSync(workspace.path(folder))) return;
  const entries = await readdir(workspace.path(folder), { withFileTypes: true });
  for (const entry of entries.sort((first, second) => (first.name < second.name ? -1 : 1))) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) yield* idsIn(workspace, path, depth + 1);
    else if (entry.isFile() && path.endsWith(RECORDING_ENDING)) yield path.slice(0, -RECORDING_ENDING.length);
  }
}

/** The owner's and the participants' recordings, one at a time. One that cannot be read gives a notice. */
export async function* allRecordings(
  workspace: Workspace,
  notices: string[],
): AsyncGenerator<[id: string, recording: Recording]> {
  for (const folder of ['recordings', 'studies'])
    for await (const id of idsIn(workspace, folder)) {
      const recording = await readRecording(recordingFile(workspace, id)).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        notices.push(error.message);
      });
      if (recording) yield [id, recording];
    }
}
