import { describe, expect, it } from 'vitest';
import { needsChromium, openPage, openStudio } from '../support/studio.ts';
import { storedEntries, takePart, writeStudy } from '../support/study-session.ts';

describe('a study in the browser', () => {
  needsChromium();

  it('takes a participant from the link to the thanks', { timeout: 60_000 }, async () => {
    const { url, workspace } = await openStudio();
    writeStudy(workspace);
    const page = await openPage(`${url}#/study`, { webgl: false });
    await page.getByRole('button', { name: 'Make links' }).press('Enter');
    await page.goto(await page.getByRole('link', { name: 'participant=' }).first().innerText());
    await page.getByText('We store your <b>play</b>.').waitFor();
    await takePart(page);

    const log = storedEntries(workspace, 'p001/participant.jsonl');
    expect(log.map(({ type }) => type).join(' ')).toBe(
      'consent answers baseline-start baseline task played annotated task played annotated',
    );
    expect(log[1].answers).toEqual({ gaming: 'Daily', notes: 'No' });
    expect(log[3].end - log[3].start).toBeGreaterThan(0.99);
    await page.goto(`${url}#/study`);
    await page.getByRole('listitem').filter({ hasText: 'p001' }).getByText('Finished').waitFor();
  });
});
