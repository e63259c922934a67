import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundledRaceModel } from '../../src/affect/models/bundled.ts';
import { Random } from '../../src/core/random.ts';
import { intendedIn } from '../../src/experiment/intended.ts';
import { readRecordedStudy } from '../../src/experiment/recorded-study.ts';
import { liveGame } from '../../src/play/index.ts';
import { edrlJson } from '../support/cli.ts';
import { madeUpSkin } from '../support/skin.ts';
import { connect, needsChromium, openPage } from '../support/studio.ts';
import { openStudy, takePart } from '../support/study-session.ts';

it('follows the rooms that were walked, without quick returns, and starts again after a death', () => {
  const walk = [
    [4, 1],
    [5, 0],
    [6, 1],
    [10, 2],
    [14, 1],
  ].map(([time, room]) => ({ time, room, event: 'roomChange' }));
  const events = [
    ...walk,
    { time: 16, room: 1, event: 'playerDeath' },
    { time: 16, room: 0, event: 'roomChange' },
    { time: 20, room: 1, event: 'roomChange' },
  ];
  const level = { game: 'manor', content: { start: 0, monsters: [1, 2], lights: [2] } };
  expect(intendedIn({ level, events }).map(({ time, value }) => [time, value])).toEqual([
    [0, 0],
    [6, 1],
    [10, 1.5],
    [14, 2.5],
    [16, 0],
    [20, 1],
  ]);
});

it("adds a race's predicted rises and falls up into a level", () => {
  const race = liveGame(
    { game: 'racetrack', content: { pieces: [], closure: ['left', 'left', 'straight', 'left', 'left'] } },
    1,
  );
  while (race.steps < 360) race.step(race.simulatedInput());
  const windows = race.windows.map((values, index) => ({ values, start: race.windowSpan(index)[0] }));
  const [first, second, third] = bundledRaceModel().model.predict(race.windows);
  expect(intendedIn({ level: { game: 'racetrack' }, windows, features: race.features })).toEqual(
    [first - 0.5, first + second - 1, first + second + third - 1.5].map((value, at) => ({
      time: 3 * (at + 1),
      value: expect.closeTo(value, 12),
    })),
  );
});

describe('a study recorded in the browser', () => {
  needsChromium();

  it('gives a full report by one command, and names what it left out', async () => {
    const { url, workspace, queries } = await openStudy({ count: 2 });
    const start = Date.now() / 1000 - 20;
    await takePart(await openPage(url + queries[0], { webgl: false }), {
      playSeconds: 2,
      annotateSeconds: 1.5,
    });
    const [sensor, quitter] = await Promise.all(queries.map((query) => connect(url, query)));
    const { values } = madeUpSkin([{ onset: 26, amplitude: 0.5 }], 300, new Random(1));
    await sensor.ask('sensor.samples', {
      signal: 'eda',
      samples: values.map((value, at) => [start + at / 4, value]),
    });
    await quitter.ask('study.consent');
    const folder = join(workspace, 'studies/pilot');
    appendFileSync(join(folder, 'p001/eda.jsonl'), '{"checksum": "torn');

    const { sessions, omissions } = await readRecordedStudy(folder);
    expect(sessions.map(({ participant, order }) => `${participant} ${order}`).sort()).toEqual([
      'p001 1',
      'p001 2',
    ]);
    for (const { skin, annotation, seconds } of sessions) {
      const times = [start + 20, skin.clockAt(0), skin.clockAt(seconds), Date.now() / 1000];
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect([times.every(Number.isFinite), annotation.values.at(-1)]).toEqual([true, 1]);
    }
    expect(omissions).toContainEqual({
      participant: 'p002',
      part: undefined,
      reason: 'No level was played.',
    });
    const { report } = await edrlJson(['study', 'report', folder, '--out', join(workspace, 'report')]);
    expect(readFileSync(report, 'utf8')).toMatch(/p001[\s\S]*No level was played/);
  });
});
