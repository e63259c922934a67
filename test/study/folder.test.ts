import { mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { timesOf } from '../../src/study/folder/columns.ts';
import { readStudyFolder } from '../../src/study/folder/read.ts';
import { SENSOR_START, writeSimulatedStudy } from '../support/study-folder.ts';

const [EDA, EVENTS, FELT] = ['eda', '1-events', '1-annotation'].map((name) => `simulated-1/${name}.csv`);
const START = SENSOR_START + 20;
let folder = '';
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'study-'));
  await writeSimulatedStudy(folder, { participants: 2 });
});
afterEach(() => rm(folder, { recursive: true }));

async function edit(file, change) {
  const lines = (await readFile(join(folder, file), 'utf8')).trim().split('\n');
  await writeFile(join(folder, file), change(lines).join('\n'));
}
const times = (change) => (lines) =>
  lines.map((line, at) => line.replace(/^[\d.]+/, (time) => change(Number(time), at)));
const partsOf = ({ events, annotation, skin }) =>
  [events.length && 'events', annotation && 'annotation', skin && 'skin'].filter(Boolean);

test('reads a clean folder whole', async () => {
  const { sessions, omissions, simulated } = await readStudyFolder(folder);
  expect([sessions.length, omissions, simulated]).toEqual([4, [], true]);
  const [first] = sessions;
  expect(first).toMatchObject({ participant: 'simulated-1', level: 'hall', order: 1, seconds: 90 });
  expect([first.positions.length, first.intended.length]).toEqual([181, first.events.length]);
  expect([Math.min(...first.annotation.values), Math.max(...first.annotation.values)]).toEqual([0, 1]);
  expect(first.skin.clockAt(5)).toBe(START + 5);
});

test.each([
  ['a sensor an hour off', EDA, (lines) => lines.with(0, SENSOR_START + 3600), /do not overlap/, 'skin'],
  ['events on another clock', EVENTS, times((time) => time + 50_000), /do not overlap/, 'events'],
  [
    'mixed units',
    FELT,
    times((time, at) => (at > 200 ? 1000 * time : time)),
    /mixed with milli/,
    'annotation',
  ],
  ['mixed Unix units', EVENTS, times((time, at) => (START + time) * (at % 2 ? 1000 : 1)), /mixed/, 'events'],
  ['one file in milliseconds', FELT, times((time) => 1000 * time), /milliseconds/, ''],
  ['a flat annotation', FELT, () => ['time,value', '0,3', '90,3'], /flat/, 'annotation'],
  ['a dead signal', EDA, (lines) => lines.fill('0.000000', 2), /dead/, 'skin'],
  ['a signal cut short', EDA, (lines) => lines.slice(0, 300), /cut short/, ''],
  ['an annotation cut short', FELT, (lines) => lines.slice(0, 100), /cut short/, ''],
  ['an unreadable file', FELT, (lines) => lines.with(50, '12.25,high'), /line 51.*"high"/, 'annotation'],
  ['a missing signal', EDA, undefined, /missing/, 'skin'],
])('names %s, and keeps the rest', async (_, file, change, reason, lost) => {
  await (change ? edit(file, change) : rm(join(folder, file)));
  const { sessions, omissions } = await readStudyFolder(folder);
  expect(omissions).toContainEqual({
    participant: 'simulated-1',
    part: `hall, ${file}`,
    reason: expect.stringMatching(reason),
  });
  const all = ['events', 'annotation', 'skin'];
  expect(partsOf(sessions[0])).toEqual(all.filter((part) => part !== lost));
  expect(sessions.slice(2).map(partsOf)).toEqual([all, all]);
});

test.each([
  ["the sensor's clock", times((time) => START + time), 0],
  ['Unix milliseconds', times((time) => 1000 * (START + time)), 2],
  [
    'declared milliseconds',
    (lines) => times((time) => 1000 * time)(lines).with(0, lines[0].replace('time', 'Time (ms)')),
    0,
  ],
  [
    'semicolons and decimal commas',
    (lines) => lines.map((line) => line.replaceAll(',', ';').replaceAll('.', ',')),
    0,
  ],
])('gives the same session for %s', async (_, change, remarks) => {
  const { events, annotation, positions } = (await readStudyFolder(folder)).sessions[0];
  for (const file of [EVENTS, FELT]) await edit(file, change);
  const { sessions, omissions } = await readStudyFolder(folder);
  expect(sessions[0]).toMatchObject({ events, annotation, positions });
  expect(omissions).toHaveLength(remarks);
});

test.each([
  ['no', false],
  ['Yes', true],
])('takes given file names, and the mark %s', async (mark, simulated) => {
  await rename(join(folder, 'simulated-1'), join(folder, 'P1'));
  await edit('sessions.csv', () => [
    'Subject,Start Time,End Time,Simulated,Events File,Annotation',
    `p1,${START},${START + 90},${mark},1-Events.csv,../felt.csv`,
    `p1,${START},${1000 * (START + 90)},,,`,
  ]);
  const study = await readStudyFolder(folder);
  expect([study.simulated, study.sessions.map(partsOf)]).toEqual([simulated, [['events', 'skin']]]);
  expect(study.omissions.map(({ reason }) => reason).join()).toMatch(
    /line 3.*mixed.*outside the study's folder/,
  );
});

test('shows the layout for a folder of another kind', async () => {
  await expect(readStudyFolder(join(folder, 'simulated-1'))).rejects.toThrow(
    /no sessions.csv.*p01\/eda.csv/s,
  );
  await edit('sessions.csv', () => ['participant,age', 'a,30']);
  await expect(readStudyFolder(folder)).rejects.toThrow(/no column "start".*p01\/eda.csv/s);
});

test.each([
  ['from_s', 1500],
  ['From (s)', 1500],
  ['from_ms', 1.5],
  ['time (ms)', 1.5],
])('reads the unit of a column called %s', (name, seconds) => {
  expect(timesOf({ file: 'times.csv', columns: [name] }, 0)({ line: 2, cells: ['1500'] })).toBe(seconds);
});
