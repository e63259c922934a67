import { basename } from 'node:path';
import { InputError, quote } from '../../core/errors.ts';
import { placeOf, type Table } from '../../io/table.ts';
import { fetchedFile } from './cache.ts';
import type { Corpus, MissingValues } from './corpus.ts';
import { KNOWN_CORPORA, KNOWN_WINDOW_SECONDS } from './known.ts';
import { type CorpusLayout, corpusLayout } from './layout.ts';
import { readManifest } from './manifest.ts';
import { type CorpusReading, mergeReadings, readingIn } from './reading.ts';
import { readChosenRows } from './rows.ts';
import { bareKey } from './select.ts';
import { sessionsOf } from './sessions.ts';
import { SOLID_RALLY_CLUSTERS } from './solid-rally.ts';
import { type Timeline, timelinesOf, usualStep, withoutTotals } from './timeline.ts';
import { clockSeconds } from './values.ts';

export { CORPUS_READING, type CorpusReading, readingIn } from './reading.ts';

export interface LoadOptions extends CorpusReading {
  readonly notify?: (notice: string) => void;
}

const NAMES_SHOWN = 12;
const SECONDS_PER_UNIT = new Map(Object.entries({ seconds: 1, timeseconds: 1, times: 1, timems: 0.001 }));

const shortList = (items: readonly string[]): string =>
  items.slice(0, NAMES_SHOWN).join(', ') +
  (items.length > NAMES_SHOWN ? ` and ${items.length - NAMES_SHOWN} more` : '');

const countsOf = ({ columns }: MissingValues): string =>
  shortList(
    Object.entries(columns)
      .sort((first, second) => second[1] - first[1])
      .map(([name, count]) => `${count} in ${quote(name)}`),
  );

/** The usual step, where the time column shows its unit by its name or its form. */
function stepSeconds(table: Table, timelines: readonly Timeline[], time?: number): number | undefined {
  if (time === undefined) return undefined;
  const isClock = clockSeconds(table.rows[0].cells[time]) !== undefined;
  const unit = isClock ? 1 : SECONDS_PER_UNIT.get(bareKey(table.columns[time]));
  const step = unit && usualStep(timelines);
  return step && Number((step * unit).toPrecision(4));
}

function columnNotices({ columns }: Table, { layout, unasked, empty }: CorpusLayout): string[] {
  const listed = (some: readonly number[]): string => shortList(some.map((column) => quote(columns[column])));
  const isEmpty = new Set(empty);
  const filled = unasked.filter((column) => !isEmpty.has(column));
  const players =
    layout.session === undefined ? "all rows count as one player's" : 'each session counts as a player';
  return [
    filled.length > 0 && `the label is ${quote(columns[layout.label])}. Not used: ${listed(filled)}.`,
    empty.length > 0 && `these columns are empty, and not used: ${listed(empty)}.`,
    layout.player === undefined &&
      `there is no player column, so ${players}. Name one with --columns player=COLUMN.`,
  ].filter((notice) => notice !== false);
}

/** Reads annotated windows from a table, a manifest, or the cache by a name such as `again-solid`. */
export async function loadCorpus(fileOrName: string, options: LoadOptions = {}): Promise<Corpus> {
  const named = KNOWN_CORPORA.find(({ name }) => name === fileOrName.trim().toLowerCase());
  const manifest = named ? undefined : await readManifest(fileOrName);
  const reading = mergeReadings(readingIn(manifest ?? {}), readingIn(options));
  const chosen = await readChosenRows(
    named ? await fetchedFile(named) : (manifest?.file ?? fileOrName),
    reading,
    options.notify,
  );
  const table = withoutTotals(chosen, options.notify);
  if (table.rows.length === 0)
    throw new InputError(`${table.file} has a header and no rows. Add one row for each time window.`);
  const known = KNOWN_CORPORA.find(({ hash }) => hash === table.hash);
  const tell = (notice: string): void => options.notify?.(`${table.file}: ${notice}`);
  const namesOf = (columns: readonly number[]): string[] => columns.map((column) => table.columns[column]);

  const found = corpusLayout(table, reading);
  const { layout } = found;
  const label = table.columns[layout.label];
  const timelines = timelinesOf(table, layout, options.notify);
  const { sessions, scaled, gaps, missing, firstMissing } = sessionsOf(table, timelines, layout, reading);
  if (sessions.length === 0)
    throw new InputError(
      `${table.file}: every row has a missing value (${countsOf(missing)}). Fill them in, or leave out such features with --ignore.`,
    );
  const windowSeconds =
    manifest?.windowSeconds ?? (known ? KNOWN_WINDOW_SECONDS : stepSeconds(table, timelines, layout.time));
  const credit = manifest?.credit ?? known?.credit;

  if (!known) columnNotices(table, found).forEach(tell);
  if (scaled && reading.scale !== 'session')
    tell(
      `${quote(label)} goes outside 0..1, so each session's is scaled to 0..1. --scale none keeps it as it is.`,
    );
  if (gaps > 0) tell(`windows are not paired across gaps in time (${gaps} found).`);
  if (firstMissing)
    options.notify?.(
      `${placeOf(table, firstMissing.row, firstMissing.column)}: a value is missing. In all, ${missing.cells} missing (${countsOf(missing)}) leave out ${missing.windows} of ${table.rows.length} windows, and their pairs.`,
    );
  // AGAIN's raw table does not state its unit of time, but has the engine's tick.
  if (windowSeconds ? windowSeconds < 1 : table.columns.map(bareKey).includes('enginetick'))
    tell(
      'this looks like raw telemetry, with several rows a second, and each row is taken as a window. To make longer windows of it, run: edrl corpus import',
    );
  return {
    name: named?.name ?? basename(fileOrName),
    hash: table.hash,
    features: namesOf(layout.features),
    sessions,
    modelLabelled: manifest?.modelLabelled ?? false,
    ignored: namesOf(found.unused),
    label,
    ...(Object.keys(reading).length > 0 && { reading }),
    ...(scaled && { scaled }),
    ...(windowSeconds && { windowSeconds }),
    ...(firstMissing && { missing }),
    ...(credit && { credit }),
    ...(found.solidRally && { clusterNames: SOLID_RALLY_CLUSTERS }),
  };
}
