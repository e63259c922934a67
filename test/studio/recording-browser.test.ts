import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readRecording } from '../../src/recordings/read.ts';
import { playable } from '../../src/studio/server/recording/level.ts';
import { needsChromium, openPage, openStudio } from '../support/studio.ts';

const level = playable({ game: 'racetrack', content: { pieces: ['straight', 'loop', 'left'] } });

describe('in a browser', () => {
  needsChromium();

  test('a play outlasts a pause, a lost socket and a reload, and its annotation makes a corpus', async () => {
    const { url, workspace } = await openStudio();
    const page = await openPage('about:blank', { webgl: false, viewport: { width: 480, height: 640 } });
    await page.addInitScript((design) => {
      sessionStorage.setItem('level', JSON.stringify(design));
      const { send } = WebSocket.prototype;
      WebSocket.prototype.send = function (message) {
        const drop = window.dropNext && message.includes('recording.inputs');
        if (!drop) return send.call(this, message);
        window.dropNext = false;
        this.close();
      };
    }, level);
    // Time runs faster, to keep the test short.
    await page.addInitScript(() => {
      const now = performance.now.bind(performance);
      performance.now = () => 3 * now();
    });
    const press = (name) => page.getByRole('button', { name, exact: true }).press('Enter');
    const until = (seconds) =>
      page.waitForFunction(
        (least) => Number(document.querySelector('.play-time')?.textContent.slice(2, 4)) >= least,
        seconds,
      );
    const stored = () =>
      readRecording(join(workspace, 'recordings', readdirSync(join(workspace, 'recordings'))[0]));

    await page.goto(`${url}#/play`);
    await page.getByText('no WebGL').first().waitFor();
    await press('Start');
    await page.keyboard.down('ArrowUp');
    await page.evaluate('window.dropNext = true');
    await until(5);
    await page.keyboard.press('Escape');
    await page.getByText('Paused').waitFor();
    await expect
      .poll(async () => (await stored()).inputs.length, { timeout: 10_000 })
      .toBeGreaterThanOrEqual(150);
    expect(await page.evaluate('window.dropNext')).toBe(false);
    await page.reload();
    await until(5);
    await press('Start');
    await until(9);
    await press('Finish');
    await page.getByRole('main').getByRole('link', { name: 'Annotate' }).press('Enter');

    await press('Start');
    await until(2);
    await page.keyboard.down('ArrowDown');
    await until(3);
    await page.keyboard.up('ArrowDown');
    await page.keyboard.press('Escape');
    await expect.poll(async () => (await stored()).trace.at(-1)).toBeLessThan(0);
    await page.reload();
    await page.locator('.play-trace').hover();
    await press('Start');
    await page.mouse.wheel(0, -5000);
    await page.getByRole('link', { name: 'Design with this corpus' }).waitFor();

    const { inputs, trace, annotated, statuses } = await stored();
    expect(annotated).toBe(true);
    expect(inputs[140]).toEqual([1, 0]);
    expect(statuses.some(({ speed }) => speed > 1)).toBe(true);
    expect(trace).toHaveLength(inputs.length);
    expect(trace.at(-1)).toBeCloseTo(Math.min(...trace) + 50);
    expect(await page.evaluate('sessionStorage.corpus')).toBe('"corpora/racetrack-plays.csv"');

    await page.goto(`${url}#/play/watch`);
    await press('Start');
    await until(1);
    await page.getByRole('button', { name: 'Finish' }).click();
    await page.getByText('The simulated play has ended').waitFor();
    expect(readdirSync(join(workspace, 'recordings'))).toHaveLength(1);
  }, 90_000);
});
