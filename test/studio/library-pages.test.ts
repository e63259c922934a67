import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { design } from '../../dist/index.js';
import { needsChromium, openPage, openStudio } from '../support/studio.ts';

needsChromium();

/** A stored run, opened by keyboard from the Runs page. */
async function openRun(game, target) {
  const { url, workspace } = await openStudio();
  const name = '<b>50% & more';
  const out = join(workspace, 'runs', name);
  const { content, report } = await design({ game, designer: 'random', target, budget: 3, out });
  appendFileSync(report, '<p id="probe">still</p><script>probe.textContent = "ran"</script>');
  const page = await openPage(`${url}#/runs`, { webgl: false });
  await page.getByRole('link', { name }).press('Enter');
  const press = (name) => page.getByRole('button', { name, exact: true }).press('Enter');
  async function exported(label) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(`Export ${label}`)]);
    return readFileSync(await download.path());
  }
  const atHand = () => page.evaluate(() => JSON.parse(sessionStorage.level).content);
  return { page, press, exported, atHand, content, out };
}

test('a stored racetrack is shown without scripts, exported and edited', async () => {
  const { page, press, exported, content, out } = await openRun('racetrack', '0,1,0');
  expect(await page.frameLocator('iframe').locator('#probe').textContent()).toBe('still');
  expect(await page.locator('iframe').getAttribute('sandbox')).toBe('');
  await press('Open in Design');
  expect(JSON.parse(await exported('JSON'))).toEqual(
    JSON.parse(readFileSync(join(out, 'design.json'), 'utf8')),
  );
  expect(String(await exported('SVG'))).toMatch(/^<svg/);
  const png = await exported('PNG');
  expect([png.toString('latin1', 1, 4), Math.max(png.readUInt32BE(16), png.readUInt32BE(20))]).toEqual([
    'PNG',
    2000,
  ]);

  expect((await exported('glTF')).toString('latin1', 0, 4)).toBe('glTF');

  const strip = () => page.locator('.edit-strip label').evaluateAll((all) => all.map(({ title }) => title));
  await page.getByRole('radio', { name: /^Piece 1:/ }).press('ArrowRight');
  for (const button of ['Change to loop', 'Insert bridge', 'Append left']) await press(button);
  const edited = [content.pieces[0], 'bridge', 'loop', ...content.pieces.slice(2)];
  await expect.poll(strip).toEqual([...edited, 'left']);
  await press('Remove');
  await expect.poll(strip).toEqual(edited);
  for (let edit = 0; edit < 4; edit++) await press('Undo');
  await expect.poll(strip).toEqual(content.pieces);
}, 60_000);

test("a manor's room is picked and changed", async () => {
  const { page, press, atHand, content } = await openRun('manor', '0,1,2,3');
  await press('Open in Design');
  const { start, objective, items, doors } = content;
  await page.getByLabel('Room', { exact: true }).selectOption(`${objective}`);
  await press('Item');
  await press('Start');
  const toggled = items.includes(objective)
    ? items.filter((room) => room !== objective)
    : [...items, objective];
  const edited = { ...content, start: objective, objective: start, items: toggled };
  await expect.poll(atHand, { timeout: 10_000 }).toEqual(edited);

  await page.locator(`[data-room="${doors[0][0]}"]`).dispatchEvent('pointerdown');
  await press(`Door to ${doors[0][1]}`);
  await press(`Door to ${doors[0][1]}`);
  await expect.poll(atHand, { timeout: 10_000 }).toEqual({ ...edited, doors: [...doors.slice(1), doors[0]] });
}, 60_000);
