import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { liveGame } from '../../src/play/index.ts';
import { readRecording } from '../../src/recordings/read.ts';
import { needsChromium, openPage, openStudio } from '../support/studio.ts';

const WINDOWS = 8;

async function drawTarget(page) {
  const pad = page.getByLabel('Target', { exact: true });
  await pad.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await pad.boundingBox();
  await page.mouse.move(x + 2, y + 0.9 * height);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 0.1 * height, { steps: 20 });
  await page.mouse.move(x + width - 2, y + 0.9 * height, { steps: 20 });
  await page.mouse.up();
}

async function search(page, workspace) {
  await page.getByLabel('Budget').fill('150');
  await page.getByRole('button', { name: 'Design', exact: true }).press('Enter');
  await page.getByRole('status').filter({ hasText: /^Done/ }).waitFor();
  const results = readdirSync(join(workspace, 'runs')).map((run) =>
    JSON.parse(readFileSync(join(workspace, 'runs', run, 'result.json'), 'utf8')),
  );
  return results.map(({ settings }) => settings);
}

/** Holds one key for each 3-second window, on a clock that runs as fast as the page can draw. */
async function holdKeys(page, keys) {
  await page.getByRole('button', { name: 'Start' }).press('Enter');
  for (let window = 0; window < WINDOWS; window++) {
    await page.keyboard.down(keys[window % keys.length]);
    await page.clock.runFor(3000);
    await page.keyboard.up(keys[window % keys.length]);
  }
}

describe('the whole loop in Chromium', () => {
  needsChromium();

  it.each(['racetrack', 'manor'])('draws, designs, plays, annotates and designs a %s again', async (game) => {
    const { url, workspace } = await openStudio();
    const page = await openPage(url, { webgl: false });
    await page.clock.install();
    await page.reload();
    await page.getByLabel('Game').selectOption(game);
    await drawTarget(page);
    const [{ target }] = await search(page, workspace);
    const middle = target.values[target.values.length >> 1];
    expect(Math.min(middle - target.values[0], middle - target.values.at(-1))).toBeGreaterThan(1.5);

    await page.getByRole('main').getByRole('link', { name: 'Play' }).press('Enter');
    await page.getByText(/WebGL/).waitFor();
    await holdKeys(page, ['ArrowUp', 'ArrowUp', 'ArrowLeft']);
    await page.getByRole('button', { name: 'Finish' }).dispatchEvent('click');
    await page.getByRole('main').getByRole('link', { name: 'Annotate' }).press('Enter');
    await holdKeys(page, [
      'ArrowUp',
      'ArrowUp',
      'ArrowUp',
      'ArrowUp',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
    ]);
    // The annotation ends with the replay, which is as long as the play happened to be.
    const onward = page.getByRole('link', { name: 'Design with this corpus' });
    for (let waits = 0; waits < 100 && !(await onward.isVisible()); waits++) await page.clock.runFor(1000);
    await onward.press('Enter');
    await expect
      .poll(() => page.getByLabel('Corpus', { exact: true }).inputValue(), { timeout: 20_000 })
      .toBe(`corpora/${game}-plays.csv`);
    expect((await search(page, workspace)).map(({ model }) => model)).toContainEqual(
      expect.objectContaining({
        name: 'knn',
        corpus: expect.stringContaining(`${game}-plays`),
        modelLabelled: false,
      }),
    );

    const [file] = readdirSync(join(workspace, 'recordings'));
    const { level, seed, inputs, events } = await readRecording(join(workspace, 'recordings', file));
    const replay = liveGame(level, seed);
    for (const input of inputs) replay.step(input);
    expect(inputs.filter(([forward]) => forward === 1).length).toBeGreaterThan(300);
    expect(JSON.parse(JSON.stringify(replay.events))).toEqual(events);
  });
});
