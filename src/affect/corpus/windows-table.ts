import type { AffectModel } from '../../core/affect-model.ts';
import { InputError, quote } from '../../core/errors.ts';
import type { Windows } from '../../core/evaluator.ts';
import { toCsv } from '../../io/csv.ts';
import { readTable, type Table } from '../../io/table.ts';
import { findLayout, refuseTwins } from './columns.ts';
import type { CorpusReading } from './reading.ts';
import { matchColumns } from './select.ts';
import { type Timeline, timelinesOf, withoutTotals } from './timeline.ts';
import { featureAt } from './values.ts';

/** Windows that await a model. Cells stay text until a model says which columns it needs. */
export interface WindowsTable extends Table {
  readonly timelines: readonly Timeline[];
}

/** Reads windows to predict for. With no player column they are one player's. */
export async function readWindows(
  file: string,
  options: Pick<CorpusReading, 'columns'> & { readonly notify?: (notice: string) => void } = {},
): Promise<WindowsTable> {
  const table = withoutTotals(await readTable(file, { notify: options.notify }), options.notify);
  // The names are the corpus's, and this table need not have them all.
  const named = Object.entries(options.columns ?? {})
    .map(([role, name]) => [role, matchColumns(name ? [name] : [], table.columns)[0]] as const)
    .filter(([, column]) => column >= 0);
  const layout = findLayout(table, undefined, Object.fromEntries(named));
  return { ...table, timelines: timelinesOf(table, layout, options.notify) };
}

/** One prediction for each consecutive pair of each player; players come in file order. */
export function predictWindows(table: WindowsTable, model: AffectModel): number[] {
  const columns = matchColumns(model.features, table.columns);
  const missing = model.features.filter((_, feature) => columns[feature] < 0);
  if (missing.length > 0)
    throw new InputError(
      `${table.file} lacks columns that the ${model.name} model needs: ${missing.map(quote).join(', ')}. Add them to the header row, or fit the model without them (--corpus with --ignore).`,
    );
  refuseTwins(table, columns);
  return table.timelines.flatMap(({ rows }) => {
    const windows = rows.map((row) => columns.map((column) => featureAt(table, row, column)));
    return windows.length < 2 ? [] : model.predict(windows);
  });
}

/** One simulated player's windows, at full precision, as a table that `readWindows` reads back. */
export function windowsToCsv(features: readonly string[], windows: Windows): string {
  return toCsv(
    ['[control]player_id', 'Time_Index', ...features],
    windows.map((window, index) => ['simulated', index, ...window]),
  );
}
