import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Notify } from '../../core/notices.ts';
import { stamp } from '../../io/json.ts';
import { writeJson } from '../../io/write.ts';
import { storedContent } from '../content-file.ts';
import type { DesignRecord, DesignSettings } from '../design-record.ts';
import { type DesignRun, executeRun } from '../design-run.ts';
import { History, type HistoryMark } from '../history.ts';
import type { Checkpoint, SearchOptions } from '../search.ts';
import { readCheckpoint, writeCheckpoint } from './checkpoint-file.ts';
import { checkResumable, fingerprint, fixedOfDesign } from './same-settings.ts';
import { DESIGN_RECORD, DESIGN_SETTINGS } from './schemas.ts';
import { holds, readStored, SETTINGS_FILE } from './stored-file.ts';

const VERSION = 1;
const RESULT_FILE = 'result.json';

interface SavedSearch {
  readonly search: Checkpoint;
  readonly history: HistoryMark;
}

type Hooks<Content> = Pick<SearchOptions<Content>, 'signal' | 'onBatch'> & { readonly notify?: Notify };

export async function readDesign(folder: string): Promise<DesignRecord> {
  const file = join(folder, RESULT_FILE);
  if (existsSync(file)) return readStored(file, 'result', VERSION, DESIGN_RECORD);
  throw new InputError(
    (await holds(folder, 'design'))
      ? `The design in ${folder} is unfinished. Finish it with --resume.`
      : `The folder ${folder} is empty. Name the folder of a design.`,
  );
}

/** Starts or extends the folder's run, and gives its result if it already has one at this budget. */
async function storeSettings(folder: string, settings: DesignSettings): Promise<DesignRecord | undefined> {
  const file = join(folder, SETTINGS_FILE);
  if (await holds(folder, 'design'))
    checkResumable(
      folder,
      await readStored(file, 'settings', VERSION, DESIGN_SETTINGS),
      settings,
      fixedOfDesign,
    );
  const record = existsSync(join(folder, RESULT_FILE)) ? await readDesign(folder) : undefined;
  if (record?.settings.budget === settings.budget) return record;
  await writeJson(file, stamp('settings', VERSION, settings));
  return undefined;
}

async function searchOn<Content>(
  folder: string,
  run: DesignRun<Content>,
  { signal, onBatch, notify }: Hooks<Content>,
): Promise<DesignRecord<Content>> {
  const checkpointFile = join(folder, 'checkpoint.json.gz');
  const historyFile = join(folder, 'history.jsonl');
  const owner = fingerprint(fixedOfDesign(run.settings));
  const saved = await readCheckpoint<SavedSearch>(checkpointFile, owner, notify);
  const resumed = saved && (await History.resume(historyFile, saved.history));
  if (saved && !resumed) notify?.(`${historyFile} is damaged, so the search starts again.`);
  const history = resumed ?? (await History.start(historyFile));
  try {
    return await executeRun(run, {
      signal,
      checkpoint: resumed && saved.search,
      onBatch(progress, trials) {
        history.add(trials);
        onBatch?.(progress, trials);
      },
      onCheckpoint: (search) =>
        writeCheckpoint(checkpointFile, owner, { search, history: history.mark() } satisfies SavedSearch),
    });
  } finally {
    history.mark();
  }
}

/** Does whatever is left of a run in its folder, whose lock the caller holds. */
export async function executeStoredRun<Content>(
  folder: string,
  run: DesignRun<Content>,
  hooks: Hooks<Content>,
): Promise<DesignRecord<Content>> {
  const finished = (await storeSettings(folder, run.settings)) as DesignRecord<Content> | undefined;
  const record = finished ?? (await searchOn(folder, run, hooks));
  if (!finished) await writeJson(join(folder, RESULT_FILE), stamp('result', VERSION, record));
  await writeJson(join(folder, 'design.json'), storedContent(run.settings.game, record.content));
  return record;
}
