import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { studyReport } from '../../src/report/study-report.ts';
import { summariseStudy } from '../../src/report/study-summary.ts';
import { playTimes, studyTables } from '../../src/report/study-tables.ts';
import { simulatedSessions } from '../support/simulated-study.ts';

const planted = simulatedSessions(1, { effect: 1 });
const studyOf = (sessions, rest = {}) => ({
  name: 'trial',
  simulated: true,
  sessions,
  omissions: [],
  ...rest,
});
const headline = (sessions) => summariseStudy(studyOf(sessions)).headline.join(' ');

test('the headline gives the direction of a link, and calls simulated participants so', () => {
  expect(headline(planted)).toMatch(/12 simulated participants.*The annotation moved with what was intended/);
  const reversed = planted.map((session) => ({
    ...session,
    intended: session.intended.map((step) => ({ ...step, value: -step.value })),
  }));
  expect(headline(reversed)).toMatch(/Skin conductance moved opposite to what was intended/);
});

test('a small study finds nothing, and says that it could not', () => {
  expect(headline(planted.slice(0, 6))).toMatch(/nothing was found.*fewer than about 8/);
});

test("one short session without skin gives a page, and users' text stays text", () => {
  const name = '=<script>alert(1)</script>';
  const session = {
    ...planted[0],
    ...{ participant: name, level: name, condition: name, seconds: 2, skin: undefined },
    ...{ events: [{ time: 1, event: name }], intended: [], positions: [{ x: 1, y: 1 }] },
  };
  const study = studyOf([session], {
    name,
    simulated: false,
    omissions: [{ participant: name, reason: name }],
  });
  const summary = summariseStudy(study);
  const page = studyReport(study, summary);
  expect(page).toContain('Nothing could be tested');
  expect(page).not.toMatch(/<script|NaN|undefined|simulated/);
  expect(parse(studyTables(study, summary)['left-out.csv'])[1]).toEqual([
    `'${name}`,
    '',
    `'${name}`,
    'false',
  ]);
});

test('play times are grouped, in numeric order', () => {
  const sessions = [10, 20, 60, 5].map((seconds, at) => ({ ...planted[0], seconds, order: at < 3 ? 10 : 2 }));
  expect(playTimes(sessions, 'order')).toMatchObject([
    { group: '2', sessions: 1, deviation: null },
    { group: '10', mean: 30, median: 20, deviation: Math.sqrt(700), shortest: 10, longest: 60 },
  ]);
});

test('the table of windows holds the features of a known ramp', () => {
  const annotation = { start: 0, rate: 1, values: Array.from({ length: 11 }, (_, at) => at / 10) };
  const events = [{ time: 2, event: 'door' }];
  const study = studyOf([{ ...planted[0], seconds: 10, annotation, events, intended: [], skin: undefined }]);
  const [row] = parse(studyTables(study, summariseStudy(study))['windows.csv'], { columns: true });
  expect(Number(row['annotation.continuous.mean'])).toBeCloseTo(0.6);
  expect(Number(row['annotation.reactive.mean'])).toBeCloseTo(0.55);
  expect(row).toMatchObject({ event: 'door', 'skin.driverMean': '', simulated: 'true' });
});
