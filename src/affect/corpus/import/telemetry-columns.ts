import { InputError, quote } from '../../../core/errors.ts';
import type { TableHead } from '../../../io/cells.ts';
import { DOUBTFUL_PLAYER_NAMES } from '../columns.ts';
import { type Clock, findClock, isClockName } from './clock.ts';
import { findColumn, lacksColumn, namedColumn, usualLayout } from './names.ts';
import type { ImportOptions } from './options.ts';

const COUNTERS = ['frame', 'frame_index', 'tick', 'engine_tick', 'genre'];

export interface TelemetryColumns {
  readonly clock: Clock;
  readonly player?: number;
  readonly session?: number;
  readonly game?: number;
  readonly cluster?: number;
  readonly label?: number;
  readonly features: readonly number[];
}

export function telemetryColumns(table: TableHead, options: ImportOptions): TelemetryColumns {
  const usual = usualLayout(table);
  const ignored = new Set(options.ignore?.map((name) => namedColumn(table, name)));
  const unlessIgnored = (column?: number): number | undefined => (ignored.has(column) ? undefined : column);
  const roles = {
    player: namedColumn(table, options.columns?.player) ?? unlessIgnored(usual.player),
    session: namedColumn(table, options.columns?.session) ?? unlessIgnored(usual.session),
    game: unlessIgnored(findColumn(table, ['game', 'game_name'])),
    cluster: namedColumn(table, options.columns?.cluster) ?? unlessIgnored(usual.cluster),
    label:
      options.annotations === undefined
        ? (namedColumn(table, options.label) ?? unlessIgnored(usual.label))
        : undefined,
  };
  if (options.annotations === undefined && roles.label === undefined)
    throw lacksColumn(table, 'label', 'Name it with --label, or give a trace with --annotations.');
  if (options.game !== undefined && roles.game === undefined)
    throw lacksColumn(table, 'game', `Remove --game ${quote(options.game)}.`);
  const clock = findClock(table, 'time', options.columns?.time, options.timeUnit);
  const taken = new Set([
    ...Object.values(roles),
    clock.column,
    ...ignored,
    ...COUNTERS.map((name) => findColumn(table, [name])),
    // A copy of the label among the features would give the answer away.
    findColumn(table, options.label === undefined ? [] : [options.label]),
  ]);
  const doubtful = DOUBTFUL_PLAYER_NAMES.map((name) => findColumn(table, [name])).find(
    (column) => column !== undefined && !taken.has(column),
  );
  if (roles.player === undefined && doubtful !== undefined) {
    const name = table.columns[doubtful];
    throw new InputError(
      `${table.file}: the column ${quote(name)} may name the players. If it does, give --columns player=${name}; if not, --ignore ${name}.`,
    );
  }
  const features = usual.features.filter((column) => {
    const name = table.columns[column];
    return !taken.has(column) && !isClockName(name) && !/^\[string\]/i.test(name);
  });
  if (features.length === 0)
    throw new InputError(`${table.file} has no feature columns. Add columns of telemetry, or ignore fewer.`);
  return { ...roles, clock, features };
}
