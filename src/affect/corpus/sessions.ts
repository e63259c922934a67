import { quote } from '../../core/errors.ts';
import { isMissing, type Row, rowName, type Table } from '../../io/table.ts';
import type { MissingValues, Session } from './corpus.ts';
import type { CorpusLayout } from './layout.ts';
import type { CorpusReading } from './reading.ts';
import { plainId } from './rows.ts';
import { cellError, splitAtGaps, type Timeline, usualStep } from './timeline.ts';
import { featureAt, missingTest } from './values.ts';

const WAY_OUT =
  'Put a number there. If it marks a missing value, say so with --missing, as in --missing NaN.';

/** Labels that were scaled elsewhere may overshoot 0..1 by rounding. */
const ROUNDING = 1e-6;

interface Sessions {
  readonly sessions: Session[];
  readonly scaled: boolean;
  readonly gaps: number;
  readonly missing: MissingValues;
  /** The first cell without a value. */
  readonly firstMissing?: { readonly row: Row; readonly column: number };
}

function clusterOf(table: Table, rows: readonly Row[], column: number | undefined): { cluster?: string } {
  if (column === undefined) return {};
  const [first, ...rest] = rows.filter(({ cells }) => !isMissing(cells[column]));
  if (!first) return {};
  const cluster = plainId(first.cells[column]);
  const other = rest.find(({ cells }) => plainId(cells[column]) !== cluster);
  if (other)
    throw cellError(
      table,
      other,
      column,
      `${quote(other.cells[column])} differs from ${quote(first.cells[column])} in the ${rowName(table, first)}. Give each player one cluster, or ignore this column.`,
    );
  return { cluster };
}

/** Stretches to 0..1; a flat trace lies in the middle. NaN stays NaN. */
function stretch(labels: readonly number[]): number[] {
  const known = labels.filter((label) => !Number.isNaN(label));
  const low = known.reduce((least, label) => Math.min(least, label), Number.POSITIVE_INFINITY);
  const high = known.reduce((most, label) => Math.max(most, label), Number.NEGATIVE_INFINITY);
  return labels.map((label) => (high > low ? (label - low) / (high - low) : label - low + 0.5));
}

/** Reads the numbers. A window with a missing value is left out and cuts its session, as a gap in time does. */
export function sessionsOf(
  table: Table,
  timelines: readonly Timeline[],
  layout: CorpusLayout['layout'],
  { scale = 'auto', missing: words }: CorpusReading,
): Sessions {
  const lacksValue = missingTest(words);
  const lacking = new Map<string, number>();
  let firstMissing: Sessions['firstMissing'];
  const valueAt = (row: Row, column: number): number => {
    if (!lacksValue(row.cells[column])) return featureAt(table, row, column, WAY_OUT);
    lacking.set(table.columns[column], (lacking.get(table.columns[column]) ?? 0) + 1);
    if (!firstMissing || row.line < firstMissing.row.line) firstMissing = { row, column };
    return Number.NaN;
  };

  const traces = timelines.map(({ rows }) => rows.map((row) => valueAt(row, layout.label)));
  const isOutside = (label: number): boolean => label < -ROUNDING || label > 1 + ROUNDING;
  const scaled = scale === 'session' || (scale === 'auto' && traces.some((trace) => trace.some(isOutside)));
  const step = usualStep(timelines) ?? Number.POSITIVE_INFINITY;
  const sessions: Session[] = [];
  let gaps = -timelines.length;
  let leftOut = 0;
  timelines.forEach((timeline, index) => {
    const trace = scaled ? stretch(traces[index]) : traces[index];
    let at = 0;
    for (const { player, rows } of splitAtGaps(timeline, step)) {
      gaps++;
      const owner = { player, ...clusterOf(table, rows, layout.cluster) };
      let open: { windows: number[][]; labels: number[] } | undefined;
      for (const row of rows) {
        const label = trace[at++];
        const window = layout.features.map((column) => valueAt(row, column));
        if (Number.isNaN(label) || window.includes(Number.NaN)) {
          leftOut++;
          open = undefined;
          continue;
        }
        if (!open) {
          open = { windows: [], labels: [] };
          sessions.push({ ...owner, ...open });
        }
        open.windows.push(window);
        open.labels.push(label);
      }
    }
  });
  const cells = [...lacking.values()].reduce((sum, count) => sum + count, 0);
  const missing = { cells, windows: leftOut, columns: Object.fromEntries(lacking) };
  return { sessions, scaled, gaps, missing, firstMissing };
}
