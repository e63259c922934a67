import { extent, mean } from 'simple-statistics';
import { InputError, quote, unknownName } from '../../../core/errors.ts';
import { grouped } from '../../../core/grouped.ts';
import { direction, resample } from '../../../core/trace.ts';
import type { Table } from '../../../io/table.ts';
import { matchColumns } from '../select.ts';
import type { Timeline } from '../timeline.ts';
import { featureAt, missingTest } from '../values.ts';
import type { PlayerCurves } from './group.ts';
import type { Source } from './source.ts';

const SCORE_NAMES = ['playerScore', 'score'];

/** Longer sessions are averaged down to this, which bounds the cost of comparing two players. */
const MAX_POINTS = 128;

export function findScore({ columns, file }: Table, name: string | undefined): number | undefined {
  if (name === undefined) return matchColumns(SCORE_NAMES, columns).find((column) => column >= 0);
  if (name.trim().toLowerCase() === 'none') return undefined;
  const [column] = matchColumns([name], columns);
  if (column < 0) throw unknownName(`score column of ${file}`, name, ['none', ...columns]);
  return column;
}

function shorten(values: number[]): number[] {
  if (values.length <= MAX_POINTS) return values;
  const edge = (point: number): number => Math.round((point * values.length) / MAX_POINTS);
  return Array.from({ length: MAX_POINTS }, (_, point) => mean(values.slice(edge(point), edge(point + 1))));
}

/** A column at even steps in time, with straight lines across gaps. Empty if the session has no value. */
function curveOf(
  table: Table,
  { rows, times }: Timeline,
  column: number,
  isMissing: (cell: string) => boolean,
): number[] {
  const points = rows.flatMap((row, index) =>
    isMissing(row.cells[column])
      ? []
      : { time: times?.[index] ?? index, value: featureAt(table, row, column) },
  );
  if (points.length < 2) return points.map(({ value }) => value);
  const [start, end] = [points[0].time, points[points.length - 1].time];
  let next = 1;
  return shorten(
    resample([start, end], rows.length).map((time) => {
      while (next < points.length - 1 && points[next].time < time) next++;
      const [from, to] = [points[next - 1], points[next]];
      return from.value + ((to.value - from.value) * (time - from.time)) / (to.time - from.time);
    }),
  );
}

const isFlat = (curve: number[]): boolean => curve.every((value) => direction(value - curve[0]) === 0);

function toUnitRange(curve: number[]): number[] {
  if (isFlat(curve)) return curve.map(() => 0.5);
  const [low, high] = extent(curve);
  return curve.map((value) => (value - low) / (high - low));
}

function meanCurve(curves: readonly number[][]): number[] {
  const length = curves.reduce((longest, curve) => Math.max(longest, curve.length), 0);
  const aligned = curves.map((curve) => resample(curve, length));
  return Array.from({ length }, (_, point) => mean(aligned.map((curve) => curve[point])));
}

/** One label curve and one score curve for each player, with notices on what was not as expected. */
export function playerCurves(
  { corpus, table, layout, timelines }: Source,
  score: number | undefined,
): { players: PlayerCurves[]; notices: string[] } {
  const columns = { label: layout.label, score };
  const isMissing = missingTest(corpus.reading?.missing);
  const sessionsOf = grouped(timelines, ({ player }) => player);
  let flat = 0;
  const players = [...sessionsOf].map(([player, sessions]) => {
    const curvesIn = (column: number): number[][] => {
      const curves = sessions
        .map((each) => curveOf(table, each, column, isMissing))
        .filter(({ length }) => length > 0);
      if (curves.length > 0) return curves;
      throw new InputError(
        `${table.file}: player ${quote(player)} has no value in ${quote(table.columns[column])}. Fill it in, or remove that player's rows${column === columns.score ? ', or give --score none' : ''}.`,
      );
    };
    const labels = curvesIn(columns.label);
    flat += labels.filter(isFlat).length;
    const label = meanCurve(corpus.scaled ? labels.map(toUnitRange) : labels);
    return {
      player,
      label,
      ...(columns.score !== undefined && { score: meanCurve(curvesIn(columns.score)) }),
    };
  });
  const missing = timelines
    .flatMap(({ rows }) => rows)
    .filter(({ cells }) =>
      [columns.label, columns.score ?? columns.label].some((at) => isMissing(cells[at])),
    );
  const counts = {
    'Players with several sessions, whose curves are averaged': [...sessionsOf.values()].filter(
      ({ length }) => length > 1,
    ).length,
    'Sessions with a flat label': flat,
    'Rows with no label or no score, which the curve passes over': missing.length,
  };
  const notices = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${what}: ${count}.` : []));
  return { players, notices };
}
