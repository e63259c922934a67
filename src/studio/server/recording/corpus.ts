import { countPairs, DEFAULT_THRESHOLD } from '../../../affect/corpus/pairs.ts';
import { findByName } from '../../../core/errors.ts';
import { GAMES } from '../../../games/index.ts';
import { type CsvCell, toCsv } from '../../../io/csv.ts';
import { writeAtomic } from '../../../io/write.ts';
import type { Level } from '../../../play/index.ts';
import { labelledWindows } from '../../../recordings/labels.ts';
import type { Workspace } from '../workspace.ts';
import { allRecordings } from './catalogue.ts';

/** The KNN needs a changing pair for each neighbour that votes. */
const DEFAULT_NEIGHBOURS = 5;

export interface PlaysCorpus {
  /** Its path in the workspace. None if no annotation could be used. */
  readonly name?: string;
  readonly plays: number;
  readonly windows: number;
  readonly changingPairs: number;
  readonly enough: boolean;
  readonly notices: string[];
}

/** Writes the annotated plays of a game as one corpus. */
export async function writePlaysCorpus(workspace: Workspace, game: Level['game']): Promise<PlaysCorpus> {
  const { feeling } = findByName('game', game, GAMES);
  const notices: string[] = [];
  const rows: CsvCell[][] = [];
  let features: readonly string[] | undefined;
  let [plays, changingPairs] = [0, 0];
  for await (const [id, recording] of allRecordings(workspace, notices)) {
    if (recording.level.game !== game || recording.trace.length === 0) continue;
    const labelled = labelledWindows(recording);
    const fault = [
      (recording.feeling ?? feeling) !== feeling && `it traces ${recording.feeling}, not ${feeling}`,
      labelled.length === 0 && 'its trace is flat, or covers less than two 3-second windows',
      features && String(features) !== String(recording.features) && 'it has other features than the rest',
    ].find(Boolean);
    if (fault) {
      notices.push(`${id} is left out: ${fault}.`);
      continue;
    }
    if (labelled.length < recording.windows.length)
      notices.push(
        `${id} is cut to the ${labelled.length} of its ${recording.windows.length} windows that were annotated.`,
      );
    const player = recording.participant ?? 'owner';
    for (const [index, { values, label }] of labelled.entries())
      rows.push([player, id, index, ...values, label]);
    const { up, down } = countPairs([{ labels: labelled.map(({ label }) => label) }], DEFAULT_THRESHOLD);
    features = recording.features;
    changingPairs += up + down;
    plays++;
  }
  const enough = changingPairs >= DEFAULT_NEIGHBOURS;
  if (!enough)
    notices.push(
      `Too few changing pairs for the KNN yet: it needs ${DEFAULT_NEIGHBOURS}, and these plays have ${changingPairs}. A changing pair is two windows in a row between which the trace clearly moved. Play and annotate more, or add this corpus to another.`,
    );
  const summary = { plays, windows: rows.length, changingPairs, enough, notices };
  if (!features) return summary;
  const name = `corpora/${game}-plays.csv`;
  const columns = ['player_id', 'session_id', 'time_index', ...features, feeling];
  await writeAtomic(workspace.path(name), toCsv(columns, rows));
  return { name, ...summary };
}
