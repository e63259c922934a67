import { stat } from 'node:fs/promises';
import { parse } from 'node:path';
import { InputError, unknownName } from '../../../core/errors.ts';
import {
  columnKey,
  isMissing,
  numberAt,
  type Row,
  streamTable,
  type TableStream,
} from '../../../io/table.ts';
import { isDate } from './clock.ts';
import { FeatureReader } from './features.ts';
import { detached, idKey, someOf } from './names.ts';
import { IMPORT_LIMITS, type ImportOptions, overLimit } from './options.ts';
import { type TelemetryColumns, telemetryColumns } from './telemetry-columns.ts';

/** Keeps 0.3 in the fourth window of 0.1 s, and covers the rounding of Unix times. */
const TIME_SLACK = 1e-6;

export interface WindowSums {
  readonly sums: Float64Array;
  readonly counts: Uint32Array;
}

export interface PlaySession {
  readonly player: string;
  /** Empty where the telemetry has no session column. */
  readonly session: string;
  readonly cluster: string;
  /** When window 0 starts: 0, or the first row's time if times are dates. */
  readonly origin: number;
  earliest: number;
  readonly windows: Map<number, WindowSums>;
  /** The telemetry's own label, by window, after the lag. */
  readonly labels: Map<number, { sum: number; count: number }>;
}

/** Telemetry summed into windows as it streams past. No row is kept. */
export class Telemetry {
  readonly sessions = new Map<string, PlaySession>();
  /** Every game in the file, by its key. */
  readonly games = new Map<string, string>();
  readonly names: readonly string[];
  readonly columns: TelemetryColumns;
  readonly features: FeatureReader;
  rows = 0;
  /** Rows without a time or an id. */
  unplaced = 0;
  missingLabels = 0;
  private windowCount = 0;
  private readonly table: TableStream;
  private readonly options: ImportOptions;
  private readonly earlierPass?: Telemetry;

  constructor(table: TableStream, options: ImportOptions, earlierPass?: Telemetry) {
    this.table = table;
    this.options = options;
    this.earlierPass = earlierPass;
    this.names = table.columns;
    this.columns = telemetryColumns(table, options);
    this.features = new FeatureReader(table, this.columns.features);
  }

  add(row: Row): void {
    const { clock, player, session, game, label } = this.columns;
    const isBlank = (column?: number): boolean => column !== undefined && row.cells[column] === '';
    if (game !== undefined && !isBlank(game) && !this.takesGame(row.cells[game])) return;
    this.rows++;
    if (isMissing(row.cells[clock.column]) || isBlank(player) || isBlank(session) || isBlank(game)) {
      this.unplaced++;
      return;
    }
    const time = clock.seconds(row);
    const play = this.sessionOf(row, time);
    play.earliest = Math.min(play.earliest, time);
    const elapsed = time - play.origin + TIME_SLACK;
    const { sums, counts } = this.windowOf(play, Math.floor(elapsed / this.options.window));
    this.features.add(row, sums, counts);
    if (label === undefined) return;
    if (isMissing(row.cells[label])) {
      this.missingLabels++;
      return;
    }
    const index = Math.floor((elapsed - this.options.lag) / this.options.window);
    const total = play.labels.get(index) ?? { sum: 0, count: 0 };
    total.sum += numberAt(this.table, row, label);
    if (total.count++ === 0) play.labels.set(index, total);
  }

  private takesGame(name: string): boolean {
    const key = columnKey(name);
    if (!this.games.has(key)) this.games.set(detached(key), detached(name));
    if (this.games.size > IMPORT_LIMITS.games)
      throw overLimit(this.table.file, IMPORT_LIMITS.games, 'games', 'Leave the column out with --ignore.');
    return this.options.game === undefined ? this.games.size === 1 : key === columnKey(this.options.game);
  }

  private sessionOf({ cells }: Row, time: number): PlaySession {
    const cell = (column?: number): string => (column === undefined ? '' : cells[column]);
    const session = cell(this.columns.session);
    const player = cell(this.columns.player) || session;
    const key = `${idKey(player)}\0${idKey(session)}`;
    const known = this.sessions.get(key);
    if (known) return known;
    if (this.sessions.size >= IMPORT_LIMITS.sessions)
      throw overLimit(
        this.table.file,
        IMPORT_LIMITS.sessions,
        'sessions',
        'Name the right ones with --columns player=NAME,session=NAME.',
      );
    const play: PlaySession = {
      player: detached(player) || parse(this.table.file).name,
      session: detached(session),
      cluster: detached(cell(this.columns.cluster)),
      origin: isDate(time) ? (this.earlierPass?.sessions.get(key)?.earliest ?? time) : 0,
      earliest: time,
      windows: new Map(),
      labels: new Map(),
    };
    this.sessions.set(detached(key), play);
    return play;
  }

  private windowOf({ windows }: PlaySession, index: number): WindowSums {
    const known = windows.get(index);
    if (known) return known;
    const width = this.columns.features.length;
    const most = Math.min(IMPORT_LIMITS.windows, Math.floor(IMPORT_LIMITS.windowCells / width));
    if (++this.windowCount > most) {
      const advice = 'Check the unit of time, lengthen --window, or leave columns out with --ignore.';
      throw overLimit(this.table.file, most, `windows of ${width} features`, advice);
    }
    const window = { sums: new Float64Array(width), counts: new Uint32Array(width) };
    windows.set(index, window);
    return window;
  }
}

async function readOnce(options: ImportOptions, earlierPass?: Telemetry): Promise<Telemetry> {
  const notify = earlierPass ? () => {} : options.notify;
  const table = await streamTable(options.telemetry, { maxBytes: IMPORT_LIMITS.telemetryBytes, notify });
  try {
    const telemetry = new Telemetry(table, options, earlierPass);
    for await (const batch of table.batches) {
      for (const row of batch) telemetry.add(row);
      telemetry.features.refuseMixed();
    }
    return telemetry;
  } finally {
    await table.close();
  }
}

export async function readTelemetry(options: ImportOptions): Promise<Telemetry> {
  const { telemetry: file, game } = options;
  const telemetry = await readOnce(options);
  const { games, sessions } = telemetry;
  if (game === undefined && games.size > 1)
    throw new InputError(
      `${file} holds ${games.size} games (${someOf(games.values())}), and a corpus is of one. Choose it with --game, or pool them with --ignore game.`,
    );
  if (game !== undefined && !games.has(columnKey(game)))
    throw unknownName(`game of ${file}`, game, games.values());
  if (sessions.size === 0)
    throw new InputError(`${file} has no row with both a time and an id. Add rows of telemetry.`);
  if ([...sessions.values()].every(({ origin, earliest }) => origin === 0 || origin === earliest))
    return telemetry;

  // Dated rows came out of order, so only now is it known where each session's windows begin.
  if (!(await stat(file)).isFile())
    throw new InputError(`${file} has dated rows out of order, so it is read twice. Save it as a file.`);
  for (const { windows } of sessions.values()) windows.clear();
  return readOnce(options, telemetry);
}
