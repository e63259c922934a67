import { max, mean, median, min, sampleStandardDeviation } from 'simple-statistics';
import { grouped } from '../core/grouped.ts';
import { type CsvCell, toCsv } from '../io/csv.ts';
import type { Study, StudySession } from '../study/session.ts';
import {
  ANNOTATION_FEATURES,
  annotationWindows,
  SKIN_FEATURES,
  skinWindows,
  WINDOWINGS,
  withoutQuickReturns,
  withoutRepeats,
} from '../study/windows.ts';
import type { StudySummary } from './study-summary.ts';

export const TIME_FIGURES = ['mean', 'deviation', 'median', 'shortest', 'longest'] as const;

/** In seconds. One session has no deviation. */
type PlayTimes = { group: string; sessions: number } & Record<(typeof TIME_FIGURES)[number], number | null>;

export function playTimes(sessions: readonly StudySession[], by: 'order' | 'level'): PlayTimes[] {
  return [...grouped(sessions, (session) => String(session[by]))]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([group, members]) => {
      const seconds = members.map((session) => session.seconds);
      return {
        group,
        sessions: seconds.length,
        mean: mean(seconds),
        deviation: seconds.length > 1 ? sampleStandardDeviation(seconds) : null,
        median: median(seconds),
        shortest: min(seconds),
        longest: max(seconds),
      };
    });
}

const WINDOW_COLUMNS = [
  ...['participant', 'level', 'condition', 'order', 'opener', 'time', 'event', 'place', 'intended'],
  ...WINDOWINGS.flatMap((windowing) => ANNOTATION_FEATURES.map((name) => `annotation.${windowing}.${name}`)),
  ...SKIN_FEATURES.map((name) => `skin.${name}`),
];

/** The windows that the tests compare: those after events, then those after each step of the intended feeling. */
function windowRows(session: StudySession): CsvCell[][] {
  const { participant, level, condition, order } = session;
  const rows = (
    opener: string,
    openings: readonly { time: number; event?: string; place?: string; value?: number }[],
  ): CsvCell[][] => {
    const times = openings.map(({ time }) => time);
    const annotations = WINDOWINGS.map((windowing) => annotationWindows(session, times, windowing));
    const skin = skinWindows(session, times);
    return openings.map(({ time, event, place, value }, at) => [
      ...[participant, level, condition, order, opener, time, event, place, value],
      ...annotations.flatMap((windows) => ANNOTATION_FEATURES.map((name) => windows[at]?.[name])),
      ...SKIN_FEATURES.map((name) => skin[at]?.[name]),
    ]);
  };
  return [
    ...rows('event', withoutRepeats(session.events)),
    ...rows('intended', withoutQuickReturns(session.intended)),
  ];
}

const TEST_COLUMNS = [
  'first',
  'second',
  'windowing',
  'scope',
  'condition',
  'participants',
  'pairs',
  'correlation',
  'low',
  'high',
  'binomialP',
  'correctedP',
  'found',
] as const;

/** The text of each CSV file, by its name. Every row says whether it is simulated, since tables travel alone. */
export function studyTables({ sessions, simulated }: Study, summary: StudySummary): Record<string, string> {
  const table = (columns: readonly string[], rows: readonly CsvCell[][]): string =>
    toCsv(
      [...columns, 'simulated'],
      rows.map((row) => [...row, simulated]),
    );
  const times = (by: 'order' | 'level'): string =>
    table(
      [by, 'sessions', ...TIME_FIGURES.map((name) => `${name}Seconds`)],
      playTimes(sessions, by).map((row) => [
        row.group,
        row.sessions,
        ...TIME_FIGURES.map((name) => row[name]),
      ]),
    );
  return {
    'play-times-by-order.csv': times('order'),
    'play-times-by-level.csv': times('level'),
    'correlations.csv': table(
      TEST_COLUMNS,
      summary.tests.map((test) => TEST_COLUMNS.map((name) => test[name])),
    ),
    'windows.csv': table(WINDOW_COLUMNS, sessions.flatMap(windowRows)),
    'left-out.csv': table(
      ['participant', 'part', 'reason'],
      summary.omissions.map(({ participant, part, reason }) => [participant, part, reason]),
    ),
  };
}
