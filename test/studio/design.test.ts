import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { design, evaluate } from '../../src/index.ts';
import { mergeCorpora } from '../../src/studio/server/design/corpora.ts';
import { connect, needsChromium, openPage, openStudio } from '../support/studio.ts';

const SLOW = 60_000;

async function owner() {
  const studio = await openStudio();
  return { ...studio, ...(await connect(studio.url)) };
}

test(
  'a search gives what the library gives, and its edits are scored and finished',
  async () => {
    const { ask, workspace } = await owner();
    const request = { game: 'racetrack', target: [0, 3, 1], designer: 'ga', budget: 60, seed: 4 };
    const news = [];
    const { best, run, stopped } = await ask('design.start', request, (told) => news.push(told));
    const { content, reward, trace } = await design(request);
    expect(best).toMatchObject({ level: { content }, reward, trace });
    expect(stopped).toBe(false);
    expect(news.find((told) => told.best).best.svg).toContain('<svg');
    expect(readdirSync(join(workspace, 'runs', run))).toContain('report.html');

    const edit = { game: 'racetrack', target: 'max', content: { pieces: ['loop', 'left', 'straight'] } };
    expect((await ask('design.score', edit)).reward).toBe((await evaluate(edit)).reward);
    for (const pieces of [['ramp'], Array(5).fill('left')])
      expect(await ask('design.score', { ...edit, content: { pieces } })).toEqual({
        feasible: false,
        reason: expect.any(String),
      });
    const finished = await ask('design.start', { ...request, from: edit.content, keep: 2 });
    expect(finished.best.level.content.pieces.slice(0, 2)).toEqual(['loop', 'left']);
    expect(finished.best.level.content.pieces).toHaveLength(10);

    await expect(ask('design.start', { ...request, from: edit.content, keep: 9 })).rejects.toThrow(/pieces/);
    await expect(ask('design.start', { ...request, target: 'wish.csv' })).rejects.toThrow(/target/);
    await expect(ask('design.start', { ...request, corpus: '../plays.csv' })).rejects.toThrow(
      /Unknown corpus/,
    );
    expect(readdirSync(join(workspace, 'runs'))).toHaveLength(2);
  },
  SLOW,
);

test(
  'a stopped search stores its best design, and a third search at once is refused',
  async () => {
    const { ask, workspace } = await owner();
    const long = { game: 'racetrack', budget: 1_000_000 };
    let refused = false;
    const searches = [1, 2].map(() =>
      ask('design.start', long, (news, stop) => refused && news.improvements.length > 0 && stop()),
    );
    await expect(ask('design.start', long)).rejects.toThrow(/running already/);
    refused = true;
    for (const { stopped, best, run, evaluations } of await Promise.all(searches)) {
      expect(stopped).toBe(true);
      const stored = JSON.parse(readFileSync(join(workspace, 'runs', run, 'result.json'), 'utf8'));
      expect(stored).toMatchObject({ content: best.level.content, reward: best.reward, evaluations });
    }
  },
  SLOW,
);

test(
  "a workspace's corpus is offered, merged, and read again when it changes",
  async () => {
    const { ask, workspace } = await owner();
    const { best } = await ask('design.start', { game: 'manor', corpus: 'demo', budget: 30 });
    expect(best).toMatchObject({ kind: 'changes', model: 'knn fitted to demo (model-labelled)' });
    const { content } = best.level;
    const windows = join(workspace, 'windows.csv');
    await evaluate({ game: 'manor', evaluator: 'playthrough', content, windows });
    const [header, ...rows] = readFileSync(windows, 'utf8').trim().split(/\r?\n/);
    const file = join(workspace, 'corpora', 'plays.csv');
    const label = (of) =>
      writeFileSync(
        file,
        [`${header},[output]tension`, ...rows.map((row, at) => `${row},${of(at)}`)].join('\n'),
      );
    mkdirSync(join(workspace, 'corpora'), { recursive: true });
    const request = { game: 'manor', corpus: 'corpora/plays.csv', content };

    label((at) => at % 2);
    expect((await ask('design.choices')).corpora).toContain(request.corpus);
    const before = await ask('design.score', request);
    expect(before.trace).toEqual(
      (await evaluate({ ...request, corpus: file, evaluator: 'playthrough' })).trace,
    );
    label((at) => (1 - (at % 2)).toFixed(1));
    expect((await ask('design.score', request)).trace).not.toEqual(before.trace);
    expect((await ask('design.score', { ...request, addCorpus: 'demo' })).model).toBe(
      'knn fitted to plays.csv + demo (model-labelled)',
    );
  },
  SLOW,
);

test('merging lines columns up by name and keeps players apart', () => {
  const corpus = (features, window) => ({
    name: 'c',
    hash: '',
    modelLabelled: false,
    features,
    sessions: [{ player: 'p', windows: [window], labels: [1] }],
  });
  const { features, sessions } = mergeCorpora(
    corpus(['a', 'b', 'c'], [1, 2, 3]),
    corpus(['c', 'd', 'a'], [30, 40, 10]),
  );
  expect(features).toEqual(['a', 'c']);
  expect(sessions.map(({ windows }) => windows[0])).toEqual([
    [1, 3],
    [10, 30],
  ]);
  expect(sessions[0].player).not.toBe(sessions[1].player);
  expect(() => mergeCorpora(corpus(['a'], [1]), corpus(['b'], [1]))).toThrow(/no feature in common/);
});

describe('in a browser', () => {
  needsChromium();

  test(
    'the page designs for a drawn target, and shows the design again on return',
    async () => {
      const { url, workspace } = await openStudio();
      const page = await openPage(url, { webgl: false });
      await page.getByLabel('Game').selectOption('manor');
      const pad = page.getByLabel('Target');
      const { x, y, width, height } = await pad.boundingBox();
      await page.mouse.move(x + 2, y + 2);
      await page.mouse.down();
      await page.mouse.move(x + width - 2, y + height - 2);
      await page.mouse.up();
      await pad.press('ArrowUp');
      await page.getByLabel('Budget').fill('40');
      await page.getByRole('button', { name: 'Design' }).click();
      await page.getByRole('status').filter({ hasText: /^Done/ }).waitFor();
      const [run] = readdirSync(join(workspace, 'runs'));
      const { settings, reward } = JSON.parse(
        readFileSync(join(workspace, 'runs', run, 'result.json'), 'utf8'),
      );
      expect(settings.target.values).toEqual([3, 2.55, 2.15, 1.7, 1.3, 0.85, 0.45, 0.25]);
      await page.reload();
      await page.getByText(`Reward ${reward.toFixed(3)}`).waitFor();
      expect(await page.getByRole('link', { name: 'Watch' }).getAttribute('href')).toBe('#/play/watch');
    },
    SLOW,
  );
});
