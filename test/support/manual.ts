import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;
export const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith('.md'),
);

const read = (page) => readFileSync(resolve(ROOT, page), 'utf8');
export const proseOf = (page) => read(page).replace(FENCE, '');
export const blocksIn = (language) =>
  PAGES.flatMap((page) =>
    [...read(page).matchAll(FENCE)].filter((match) => match[1] === language).map((match) => [page, match[2]]),
  );
