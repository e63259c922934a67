import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodeWav } from '../../src/audio/wav.ts';
import { orderSounds, trainRanker } from '../../src/index.ts';
import { Schedule } from '../../src/studio/server/survey/schedule.ts';
import { scratchFolder } from '../support/scratch.ts';
import { connect, needsChromium, openPage, openStudio } from '../support/studio.ts';

function spread(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return { kinds: counts.size, gap: Math.max(...counts.values()) - Math.min(...counts.values()) };
}

it('spreads sounds, pairs and effects evenly', () => {
  const schedule = new Schedule([...'abcdefgh'], ['echo', 'reverb', 'chorus']);
  const pairs = Array.from({ length: 400 }, () => schedule.next());
  const plain = pairs.filter((pair) => !pair.join().includes('+'));
  const variants = pairs.flat().filter((id) => id.includes('+'));
  expect(variants).toHaveLength(100);
  const spreads = [
    plain.flat(),
    plain.map((pair) => pair.toSorted().join()),
    variants.map((id) => id.slice(2)),
  ].map(spread);
  expect(spreads.map(({ kinds }) => kinds)).toEqual([8, 28, 3]);
  expect(Math.max(...spreads.map(({ gap }) => gap))).toBeLessThanOrEqual(2);
});

it('stores each answer once, in a form that sound order and sound train read', async () => {
  const { url, workspace } = await openStudio();
  const { ask } = await connect(url);
  const choice = { answer: 'A', changes: 0 };
  const answer = {
    participant: 's1',
    listened: [2, 3],
    choices: { tension: choice, arousal: choice, valence: choice },
  };
  for (let trial = 0; trial < 12; trial++) {
    const { pair } = await ask('survey.next');
    for (const _ of ['first', 'repeat']) await ask('survey.answer', { ...answer, pair });
    await expect(ask('survey.answer', { ...answer, pair, listened: [2, 0] })).rejects.toThrow(
      /both sounds must be heard/,
    );
  }
  await expect(ask('survey.answer', { ...answer, pair: ['../x', 'y'] })).rejects.toThrow(/no sound/);
  const file = join(workspace, 'surveys/answers.csv');
  expect(readFileSync(file, 'utf8').trim().split('\n')).toHaveLength(1 + 12 * 3);
  const { order } = await orderSounds({ files: [file], dimension: 'tension' });
  expect(order.filter(({ id }) => id.includes('+'))).toHaveLength(3);
  expect(await trainRanker({ folder: join(workspace, 'surveys'), dimension: 'tension' })).toMatchObject({
    pairs: 12,
  });
});

it('adds to answers that an editor has saved, and never to those in another dialect', async () => {
  const { url, workspace } = await openStudio();
  const { ask } = await connect(url);
  const file = join(workspace, 'surveys/answers.csv');
  const header = 'participant,dimension,a,b,answer,secondsA,secondsB,changes,formatVersion';
  mkdirSync(dirname(file));
  writeFileSync(file, header.replaceAll(',', ';'));
  await expect(ask('survey.next')).rejects.toThrow(/other columns, separators or encoding.*Rename it/);
  expect(readFileSync(file, 'utf8')).toBe(header.replaceAll(',', ';'));

  const edited = `\uFEFF${header}\r\ns0,tension,x,y,A,1,1,0,1`;
  writeFileSync(file, edited);
  const choice = { answer: 'A', changes: 0 };
  const choices = { tension: choice, arousal: choice, valence: choice };
  const { pair } = await ask('survey.next');
  await ask('survey.answer', { participant: 's1', listened: [2, 3], choices, pair });
  const { order } = await orderSounds({ files: [file], dimension: 'tension' });
  expect(order.map(({ id }) => id).sort()).toEqual([...pair, 'x', 'y'].sort());
});

describe('the survey page', () => {
  needsChromium();

  it('takes a new answer when the same pair comes twice in a row', async () => {
    const sounds = scratchFolder();
    const samples = Float32Array.from({ length: 800 }, (_, at) => Math.sin(at) / 2);
    for (const id of 'ab') writeFileSync(join(sounds, `${id}.wav`), encodeWav({ rate: 8000, samples }));
    const schedule = new Schedule(['a', 'b'], ['echo']);
    const pairs = Array.from({ length: 3 }, () => schedule.next().join());
    const repeat = pairs.findIndex((pair, at) => pair === pairs[at - 1]);
    expect(repeat).toBeGreaterThan(0);
    const { url } = await openStudio({ sounds });
    const page = await openPage(`${url}#/survey`, { webgl: false });
    page.setDefaultTimeout(10_000);
    for (let answered = 0; answered <= repeat; answered++) {
      for (const side of 'AB') {
        await page.getByRole('button', { name: `Play ${side} heard for 0.0 s` }).click();
        await page.getByRole('button', { name: `Play ${side} heard for 0.1 s` }).waitFor();
      }
      for (const group of await page.getByRole('group').all()) await group.getByLabel('Neither').check();
      await page.getByRole('button', { name: 'Next pair' }).click();
    }
    await page.getByText(`has answered ${repeat + 1} of`).waitFor();
  });

  it('takes answers only once both sounds are heard, and logs times and changes', async () => {
    const { url, workspace } = await openStudio();
    const page = await openPage(`${url}#/survey`, { webgl: false });
    const groups = page.getByRole('group');
    await page.getByRole('button', { name: /Play A/ }).press('Enter');
    await page.getByRole('button', { name: /A heard for [1-9]/ }).waitFor();
    expect(await groups.first().getByLabel('Neither').isDisabled()).toBe(true);
    await page.getByRole('button', { name: /Play B/ }).press('Enter');
    expect(await page.getByRole('button', { pressed: true }).count()).toBe(1);
    for (const group of await groups.all()) await group.getByLabel('Neither').check();
    await groups.first().getByLabel('B', { exact: true }).check();
    await page.getByRole('button', { name: 'Next pair' }).press('Enter');
    await page.getByText('has answered 1 of').waitFor();
    const rows = readFileSync(join(workspace, 'surveys/answers.csv'), 'utf8').trim().split(/\r?\n/);
    expect(rows[1]).toMatch(/,tension,[^,]+,[^,]+,B,[1-9][\d.]*,[1-9][\d.]*,1,1$/);
    expect(rows[3]).toMatch(/,valence,.*,neither,.*,0,1$/);
  });
});
