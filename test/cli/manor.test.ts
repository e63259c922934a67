import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { design } from '../../src/index.ts';
import { edrlJson, expectRefusal } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

it('turns a sentence into a manor and its report', async () => {
  const cwd = scratchFolder();
  const target = ['--target', 'I want an experience with a cliffhanger'];
  const run = await edrlJson(['design', 'manor', ...target, '--out', 'run'], { cwd });
  expect(run.bestPossible.reward - run.reward).toBeLessThanOrEqual(0.05);
  expect(readFileSync(run.report, 'utf8')).toContain('with a cliffhanger');
  const again = await edrlJson(['evaluate', 'manor', 'run/design.json', ...target], { cwd });
  expect([again.trace, again.reward]).toEqual([run.trace, run.reward]);
});

it('scores playthroughs with a model-labelled corpus, as it scores races', async () => {
  const cwd = scratchFolder();
  const flags = '--evaluator playthrough --corpus demo';
  const run = await edrlJson(`design manor ${flags} --budget 60 --out run`, { cwd });
  expect(run).toMatchObject({ kind: 'changes', model: { name: 'knn', modelLabelled: true } });
  const { events } = await edrlJson(`evaluate manor run/design.json ${flags} --windows w.csv`, { cwd });
  expect(JSON.parse(readFileSync(join(cwd, 'run/events.json'), 'utf8')).events).toEqual(events);
  expect((await edrlJson('corpus predict w.csv --corpus demo', { cwd })).predictions).toEqual(run.trace);
  expect((await edrlJson(`evaluate manor run/design.json ${flags} --plays 5`, { cwd })).trace).not.toEqual(
    run.trace,
  );
});

it('comes within 0.05 a room of the optimum on a long frame', async () => {
  const set = { rooms: 22, width: 20, height: 24 };
  const { reward, bestPossible, measures } = await design({
    game: 'manor',
    target: 'zig-zag',
    set,
    budget: 10_000,
  });
  expect(bestPossible.reward - reward).toBeLessThanOrEqual(0.05);
  expect(measures.pathRooms).toBe(22);
});

it.each([
  ['design manor --target 0,1,4', /Value 3 .* is 4\. Tension runs from 0 to 3/],
  ['design manor --set rooms=30', /too long for a 14×14 grid.*at most 26/],
  ['design manor --corpus demo', /--evaluator playthrough/],
  ['design manor --target 0,1 --target-changes', /holds changes/],
  ['design racetrack --designer sonancia', /Unknown designer/],
])('refuses %s', (args, message) => expectRefusal(args, message, { cwd: scratchFolder() }));
