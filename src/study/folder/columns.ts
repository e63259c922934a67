import { InputError } from '../../core/errors.ts';
import { isoDate } from '../../io/iso-date.ts';
import { columnKey, isMissing, numberAt, placeOf, type Row, type Table } from '../../io/table.ts';

/** The usual names of each column, the best first. */
const NAMES = {
  participant: ['participant', 'participantid', 'subject', 'subjectid', 'player', 'playerid', 'pid', 'id'],
  level: ['level', 'levelid', 'levelname', 'map', 'track', 'stage'],
  condition: ['condition', 'group', 'treatment'],
  order: ['order', 'playorder', 'trial', 'session'],
  start: ['start', 'starttime', 'begin', 'from'],
  end: ['end', 'endtime', 'stop', 'to'],
  simulated: ['simulated'],
  eda: ['eda', 'edafile', 'skin', 'gsr'],
  events: ['events', 'eventsfile', 'eventfile'],
  annotation: ['annotation', 'annotationfile', 'annotations'],
  time: ['time', 'timestamp', 't', 'seconds', 'milliseconds', 'ms', 'onset'],
  event: ['event', 'eventname', 'eventtype', 'type', 'name'],
  room: ['room', 'roomid', 'place'],
  intended: ['intended', 'tension', 'intendedtension'],
  x: ['x', 'posx', 'positionx'],
  y: ['y', 'posy', 'positiony'],
  value: ['value', 'annotation', 'rating', 'arousal', 'tension', 'felt'],
};
type Column = keyof typeof NAMES;

const UNIT = /[([]?(?:s|secs?|seconds|ms|millis|milliseconds)[)\]]?$/;
/** As a key, `from_s` ends in "ms" too. */
const MILLISECONDS = /(?<!^fro)(?:ms|millis|milliseconds)[)\]]?$/;

/** A column's index, or -1. A unit may follow its name. */
export function columnOf({ columns }: Table, column: Column): number {
  const keys = columns.map(columnKey);
  for (const name of NAMES[column]) {
    const at = keys.findIndex(
      (key) => key.startsWith(name) && key.slice(name.length).replace(UNIT, '') === '',
    );
    if (at >= 0) return at;
  }
  return -1;
}

export function neededColumn(table: Table, column: Column): number {
  const at = columnOf(table, column);
  if (at >= 0) return at;
  throw new InputError(`${table.file} has no column "${column}". Name one of: ${NAMES[column].join(', ')}.`);
}

/** A cell's number, unless the cell or its column is missing. */
export function optionalNumber(table: Table, row: Row, column: number): number | undefined {
  return isMissing(row.cells[column]) ? undefined : numberAt(table, row, column);
}

/** Reads a column of times: numbers, divided by 1000 if the header says milliseconds, or ISO dates. */
export function timesOf(table: Table, column: number): (row: Row) => number {
  const perSecond = MILLISECONDS.test(columnKey(table.columns[column])) ? 1000 : 1;
  return (row) => {
    const date = isoDate(row.cells[column] ?? '');
    if (!date) return numberAt(table, row, column, 'Give seconds, or an ISO 8601 date.') / perSecond;
    if (date.hasZone && Number.isFinite(date.seconds)) return date.seconds;
    throw new InputError(
      `${placeOf(table, row, column)}: give a real date with its time zone, such as 2024-05-01T14:30:00+02:00.`,
    );
  };
}
