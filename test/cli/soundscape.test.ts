import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sampleCorrelation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { design } from '../../src/index.ts';
import { edrlJson, expectRefusal } from '../support/cli.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFolder } from '../support/scratch.ts';

it('turns a sentence into a manor whose walk is louder where it is tenser', async () => {
  const cwd = scratchFolder();
  const set = ['--set', 'style=direct', '--set', 'selection=equidistant'];
  const { soundscape, report } = await edrlJson(
    ['design', 'manor', '--target', 'I want rising and falling tension', '--sounds', ...set, '--out', 'run'],
    { cwd },
  );
  expect(sampleCorrelation(soundscape.tension, soundscape.loudness)).toBeGreaterThan(0.4);
  expect(readFileSync(report, 'utf8')).toMatch(/<audio[^>]+data:audio\/wav[\s\S]*model-labelled/);
  await edrlJson(['sound', 'render', 'run/design.json', ...set, '--out', 'again.wav'], { cwd });
  expect(readFileSync(join(cwd, 'again.wav')).equals(readFileSync(soundscape.file))).toBe(true);
  await expectRefusal('design racetrack --sounds', /Use it with manor/, { cwd });
});

it("leaves the earlier winner's soundscape out of a resumed run's report", async () => {
  const request = { game: 'manor', designer: 'ga', out: scratchFolder() };
  const first = await design({ ...request, budget: 1, sounds: true });
  const notices = [];
  const resume = (budget) =>
    design({ ...request, budget, resume: true, notify: (text) => notices.push(text) });
  expect(readFileSync((await resume(1)).report, 'utf8')).toContain('<audio');
  const later = await resume(400);
  expect(later.content).not.toEqual(first.content);
  expect(readFileSync(later.report, 'utf8')).not.toContain('<audio');
  expect(notices.join()).toMatch(/soundscape.wav is of an earlier design/);
});

describe('with the Sonancia sounds', () => {
  needsShared();

  it("ranks them by people's preferences, reports the missing one, and shares them among many rooms", async () => {
    const set = { rooms: 40, width: 30, height: 30, style: 'direct' };
    const { soundscape } = await design({
      game: 'manor',
      designer: 'random',
      budget: 1,
      set,
      sounds: shared('data/sonancia'),
    });
    expect(new Set(soundscape.rooms.map(({ rankedBy }) => rankedBy))).toEqual(new Set(['people']));
    expect(soundscape.rooms.find(({ rank }) => rank === 1).sound).toBe('9_2_C2_40');
    expect(soundscape.notices.join('\n')).toMatch(/6_1_C1_50[\s\S]*39 sounds, so some rooms share one/);
  });
});
