import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, openStudio } from './studio.ts';

export const TRACK = { pieces: ['straight', 'straight', 'left', 'straight'] };

export const PROTOCOL = {
  consent: 'We store your <b>play</b>.',
  questions: [
    { id: 'gaming', text: 'How often do you play?', choices: ['Never', 'Daily'] },
    { id: 'notes', text: 'Anything else?' },
  ],
  baseline: 1,
  levels: [
    { name: 'first', file: 'level.json', sounds: ['none'] },
    { name: 'second', file: 'level.json', sounds: ['ranked'] },
  ],
};

export function writeStudy(workspace, changes = {}, design = TRACK) {
  mkdirSync(join(workspace, 'studies'), { recursive: true });
  writeFileSync(join(workspace, 'level.json'), JSON.stringify(design));
  writeFileSync(join(workspace, 'studies/pilot.json'), JSON.stringify({ ...PROTOCOL, ...changes }));
}

/** A studio with the study `pilot`, and the queries of `count` participants' links. */
export async function openStudy({ count = 1, changes = {}, design = TRACK } = {}) {
  const studio = await openStudio();
  writeStudy(studio.workspace, changes, design);
  const owner = await connect(studio.url);
  const links = await owner.ask('study.links', { study: 'pilot', count });
  return { ...studio, owner, queries: links.map(({ secret }) => `?participant=${secret}`) };
}

/** The entries of a file such as `p001/eda.jsonl`, read as the manual describes it. */
export function storedEntries(workspace, file) {
  const lines = readFileSync(join(workspace, 'studies/pilot', file), 'utf8').split('\n');
  return lines.slice(1, -1).map((line) => JSON.parse(line).entry);
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).press('Enter');
export const reach = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();

export const consent = (page) => press(page, 'I agree');

export async function answerQuestions(page) {
  await page.getByLabel('Daily').press('Space');
  await page.getByLabel('Anything else?').fill('No');
  await press(page, 'Continue');
}

export const rest = (page) => press(page, 'Begin resting');

async function holdArrowUp(page, heading, seconds) {
  await reach(page, heading);
  await press(page, 'Start');
  await page.keyboard.down('ArrowUp');
  await page.waitForTimeout(seconds * 1000);
  await page.keyboard.up('ArrowUp');
  // A replay ends by itself, so on a slow machine the page may have moved on already.
  await page.evaluate((text) => {
    if (document.querySelector('h1')?.textContent.includes(text))
      [...document.querySelectorAll('button')].find((button) => button.textContent === 'Finish')?.click();
  }, heading);
}

export const playLevel = (page, order, seconds = 1) => holdArrowUp(page, `Play level ${order}`, seconds);
export const annotateLevel = (page, order, seconds = 0.4) =>
  holdArrowUp(page, `Annotate level ${order}`, seconds);

/** Takes the page of a participant's link through all of `PROTOCOL`. */
export async function takePart(page, { playSeconds = 1, annotateSeconds = 0.4 } = {}) {
  await consent(page);
  await answerQuestions(page);
  await rest(page);
  for (const order of [1, 2]) {
    await playLevel(page, order, playSeconds);
    await annotateLevel(page, order, annotateSeconds);
  }
  await reach(page, 'Thank you');
}
