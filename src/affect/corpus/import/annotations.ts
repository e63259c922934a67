import { InputError, unknownName } from '../../../core/errors.ts';
import type { TableHead } from '../../../io/cells.ts';
import { isMissing, numberAt, type Row } from '../../../io/table.ts';
import { type Clock, findClock } from './clock.ts';
import { detached, findColumn, idKey, lacksColumn, namedColumn, usualLayout } from './names.ts';
import { IMPORT_LIMITS, type ImportOptions, overLimit } from './options.ts';
import { streamAnnotations } from './pagan-table.ts';

export interface Sample {
  readonly time: number;
  /** NaN where the cell is empty. */
  readonly value: number;
  /** Settles the order of samples with the same time. */
  readonly order: number;
}

/** One annotator's trace of one session. An id that the file lacks is empty. */
export interface Trace {
  readonly player: string;
  readonly session: string;
  readonly video: string;
  readonly samples: Sample[];
  /** What is wrong with its first unreadable row. */
  fault?: string;
}

export interface Annotations {
  readonly file: string;
  readonly isPagan: boolean;
  readonly label: string;
  readonly traces: readonly Trace[];
  /** Rows without a time or a value. */
  readonly missing: number;
}

interface Columns {
  readonly isPagan: boolean;
  readonly clock: Clock;
  readonly value: number;
  readonly stamp?: number;
  readonly ids: readonly [player?: number, session?: number, video?: number];
}

function columnsOf(table: TableHead, options: ImportOptions): Columns {
  const usual = usualLayout(table);
  const find = (...names: (string | undefined)[]): number | undefined =>
    findColumn(
      table,
      names.filter((name) => name !== undefined),
    );
  const isPagan = ['Timestamp', 'VideoTime', 'Value'].every((name) => find(name) !== undefined);
  const value = isPagan
    ? find('Value')
    : (namedColumn(table, options.label) ?? usual.label ?? find('value', 'annotation', 'rating'));
  if (value === undefined) throw lacksColumn(table, 'label', 'Name it with --label.');
  const { annotationTime, annotationTimeUnit } = options;
  const onVideoTime = isPagan && annotationTime === undefined;
  return {
    isPagan,
    value,
    clock: onVideoTime
      ? findClock(table, 'annotationTime', 'VideoTime', annotationTimeUnit ?? 'milliseconds')
      : findClock(table, 'annotationTime', annotationTime, annotationTimeUnit),
    stamp: isPagan ? find('Timestamp') : undefined,
    ids: [
      find(options.columns?.player) ?? usual.player,
      find(options.columns?.session) ?? usual.session,
      find('DatabaseName', 'game', 'game_name', 'video'),
    ],
  };
}

/** Adds a row to its trace, and says whether it lacked a time or a value. */
function addSample(table: TableHead, { clock, value, stamp }: Columns, row: Row, trace: Trace): boolean {
  if (row.cells.length < table.columns.length)
    throw new InputError(`${table.file}, line ${row.line}: the row is cut short. Complete or remove it.`);
  if (isMissing(row.cells[clock.column])) return true;
  const isEmpty = isMissing(row.cells[value]);
  trace.samples.push({
    time: clock.seconds(row),
    value: isEmpty ? Number.NaN : numberAt(table, row, value),
    order: (stamp !== undefined && Number(row.cells[stamp])) || 0,
  });
  return isEmpty;
}

export async function readAnnotations(file: string, options: ImportOptions): Promise<Annotations> {
  const table = await streamAnnotations(file, options);
  try {
    const columns = columnsOf(table, options);
    const { isPagan } = columns;
    const traces = new Map<string, Trace>();
    let rows = 0;
    let missing = 0;
    for await (const batch of table.batches) {
      for (const row of batch) {
        const ids = columns.ids.map((column) => (column === undefined ? '' : (row.cells[column] ?? '')));
        const key = (isPagan && ids[1] ? ids.slice(1) : ids).map(idKey).join('\0');
        let trace = traces.get(key);
        if (!trace) {
          const [player, session, video] = ids.map(detached);
          trace = { player, session, video, samples: [] };
          traces.set(detached(key), trace);
        }
        try {
          if (addSample(table, columns, row, trace)) missing++;
        } catch (error) {
          // An export is a machine's log of many sessions: one bad row should cost only its own.
          if (!isPagan || !(error instanceof InputError)) throw error;
          trace.fault ??= error.message;
        }
      }
      rows += batch.length;
      if (rows > IMPORT_LIMITS.annotationRows)
        throw overLimit(file, IMPORT_LIMITS.annotationRows, 'rows', 'Import it in parts.');
      if (traces.size > IMPORT_LIMITS.sessions)
        throw overLimit(file, IMPORT_LIMITS.sessions, 'traces', 'Import it in parts.');
    }
    if (rows === 0) throw new InputError(`${file} has a header and no rows. Add the annotations.`);
    const label = isPagan ? (options.label ?? 'label') : table.columns[columns.value];
    return { file, isPagan, label, missing, traces: ofVideo(file, [...traces.values()], options.video) };
  } finally {
    await table.close();
  }
}

function ofVideo(file: string, traces: Trace[], wanted: string | undefined): Trace[] {
  if (wanted === undefined) return traces;
  const exact = traces.filter(({ video }) => idKey(video) === idKey(wanted));
  const kept = exact.length > 0 ? exact : traces.filter(({ video }) => idKey(video).includes(idKey(wanted)));
  if (kept.length > 0) return kept;
  throw unknownName(`video of ${file}`, wanted, [...new Set(traces.map(({ video }) => video))].slice(0, 20));
}
