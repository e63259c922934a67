import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Notify } from '../../core/notices.ts';
import { clearTemporaries, makeFolder } from '../../io/folder.ts';
import { openJournal, readJournal } from '../../io/journal.ts';
import { stamp } from '../../io/json.ts';
import { writeJson } from '../../io/write.ts';
import type {
  Comparison,
  ComparisonSettings,
  FailedRun,
  FinishedRun,
  RunKey,
  RunRecord,
} from '../compare/comparison.ts';
import type { Checkpoint } from '../search.ts';
import { readCheckpoint, writeCheckpoint } from './checkpoint-file.ts';
import { type RunEntry, RunTable, runId } from './run-table.ts';
import { checkResumable, fingerprint, fixedOfComparison } from './same-settings.ts';
import { COMPARISON_HEAD } from './schemas.ts';
import { holds, readStored, SETTINGS_FILE } from './stored-file.ts';

const VERSION = 1;
const JOURNAL_FILE = 'runs.jsonl';
const JOURNAL = { name: 'runs', version: 1 };

/** A comparison's folder. Calls may overlap: they take effect in the order in which they were made. */
export interface ComparisonStore {
  /** Only a run that was done at the present budget. A yardstick's is done at any. */
  finished(key: RunKey): RunRecord | undefined;
  checkpoint(key: RunKey): Promise<Checkpoint | undefined>;
  saveCheckpoint(key: RunKey, checkpoint: Checkpoint): Promise<void>;
  add(run: FinishedRun): Promise<void>;
  /** The run is tried again on resuming. */
  fail(run: FailedRun): Promise<void>;
  /** Waits for the writes that are under way. */
  close(): Promise<void>;
}

const readHead = (folder: string): Promise<Pick<Comparison, 'settings' | 'notices'>> =>
  readStored(join(folder, SETTINGS_FILE), 'comparison', VERSION, COMPARISON_HEAD);

/** The caller holds the folder's lock. `notify` hears of damaged checkpoints. */
export async function openComparisonStore(
  folder: string,
  settings: ComparisonSettings,
  notices: readonly string[],
  notify?: Notify,
): Promise<ComparisonStore> {
  await makeFolder(folder);
  const saveHead = (): Promise<void> =>
    writeJson(join(folder, SETTINGS_FILE), stamp('comparison', VERSION, { settings, notices }));
  const resuming = await holds(folder, 'comparison');
  if (resuming) checkResumable(folder, (await readHead(folder)).settings, settings, fixedOfComparison);
  else await saveHead();
  const table = new RunTable(settings);
  const append = await openJournal<RunEntry>(join(folder, JOURNAL_FILE), JOURNAL, (entry) =>
    table.add(entry),
  );
  // Only now, so that a refusal leaves the stored budget as it was.
  if (resuming) await saveHead();
  const checkpoints = join(folder, 'checkpoints');
  await makeFolder(checkpoints);
  await clearTemporaries(checkpoints);

  const identity = fingerprint(fixedOfComparison(settings));
  const ownerOf = (key: RunKey): string => `${identity} ${runId(key)}`;
  const fileOf = (key: RunKey): string => join(checkpoints, `${fingerprint(runId(key))}.json.gz`);
  let last: Promise<void> = Promise.resolve();
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = last.then(work);
    const ignore = (): void => undefined;
    last = result.then(ignore, ignore);
    return result;
  }
  const record = (run: FinishedRun | FailedRun): Promise<void> =>
    inTurn(async () => {
      const entry = { budget: settings.budget, ...run };
      await append(entry);
      table.add(entry);
    });
  return {
    finished: (key) => table.finished(key),
    checkpoint: (key) => inTurn(() => readCheckpoint<Checkpoint>(fileOf(key), ownerOf(key), notify)),
    saveCheckpoint: (key, checkpoint) => inTurn(() => writeCheckpoint(fileOf(key), ownerOf(key), checkpoint)),
    add: record,
    fail: record,
    close: () => last,
  };
}

/** What a folder holds so far. It takes no lock, so the comparison may still be running. */
export async function readComparison(folder: string): Promise<Comparison> {
  if (!(await holds(folder, 'comparison')))
    throw new InputError(`The folder ${folder} is empty. Name the folder of a comparison.`);
  const { settings, notices } = await readHead(folder);
  const table = new RunTable(settings);
  await readJournal<RunEntry>(join(folder, JOURNAL_FILE), JOURNAL, (entry) => table.add(entry));
  return { settings, ...table.inGridOrder(), notices };
}
