import { InputError } from '../../../core/errors.ts';
import { openJournal, readJournal } from '../../../io/journal.ts';
import type { Workspace } from '../workspace.ts';
import type { Condition } from './protocol-schema.ts';

const FORMAT = { name: 'study-participant', version: 1 };
const MAX_ENTRIES = 1000;

export type Happening =
  | { type: 'consent'; text: string }
  | { type: 'answers'; answers: Record<string, string> }
  | { type: 'baseline-start' }
  | { type: 'baseline'; start: number; end: number }
  | { type: 'task'; order: number; level: string; condition: Condition; recording: string }
  | { type: 'played' | 'annotated'; order: number; recording: string };

export const unixSeconds = (): number => Date.now() / 1000;

const logFile = (workspace: Workspace, who: string): string =>
  workspace.path('studies', who, 'participant.jsonl');

export async function readLog(workspace: Workspace, who: string): Promise<(Happening & { at: number })[]> {
  const entries: (Happening & { at: number })[] = [];
  await readJournal(logFile(workspace, who), FORMAT, (entry: (typeof entries)[0]) => entries.push(entry));
  return entries;
}

/** Call it in the participant's turn. */
export async function addToLog(workspace: Workspace, who: string, happening: Happening): Promise<void> {
  let entries = 0;
  const append = await openJournal(logFile(workspace, who), FORMAT, () => entries++);
  if (entries >= MAX_ENTRIES) throw new InputError('This link has begun too many steps. Ask for another.');
  await append({ at: unixSeconds(), ...happening });
}
