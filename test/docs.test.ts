import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { edrl } from './support/cli.ts';
import { blocksIn, PAGES, proseOf, ROOT } from './support/manual.ts';

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const file = path ? resolve(ROOT, dirname(page), path) : resolve(ROOT, page);
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

const helps = new Map();
function helpOf(command) {
  const args = [...command, '--help'].join(' ');
  if (!helps.has(args)) helps.set(args, edrl(args));
  return helps.get(args);
}

/** The first word of each entry under a heading of the help, so that descriptions and examples do not count. */
function entriesOf(help, heading) {
  const section = help.split('\n\n').find((part) => part.startsWith(`${heading}:`)) ?? '';
  return [...section.matchAll(/^ {2}(?:-\w, )?([\w-]+)/gm)].map(([, name]) => name);
}

/** The commands and flags of an `edrl` line that the help does not list. */
async function unknownWords(words, command = []) {
  const { stdout } = await helpOf(command);
  const commands = entriesOf(stdout, 'Commands');
  const [first, ...rest] = words;
  if (commands.length > 0 && !first?.startsWith('-'))
    return commands.includes(first) ? unknownWords(rest, [...command, first]) : [first ?? 'no command'];
  const flags = entriesOf(stdout, 'Options');
  return words.filter((word) => /^--?[a-z]/i.test(word) && !flags.includes(word.split('=')[0]));
}

/** The arguments of each `edrl` command in a shell script, with quoted text left out. */
const commandsIn = (script) =>
  script
    .replaceAll('\\\n', ' ')
    .replace(/"[^"\n]*"|'[^'\n]*'/g, 'TEXT')
    .replace(/#.*/g, '')
    .split(/[\n|;&]/)
    .flatMap((line) => line.match(/^\s*(?:\w+=\S* +)*(?:npx )?edrl +(.*\S)/)?.[1] ?? [])
    .map((line) => line.split(/\s+/));

describe('links', () => {
  const links = PAGES.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\(([^)\s]+)\)|\b(?:src|href)="([^"]+)"/g)]
      .map((match) => [page, match[1] ?? match[2]])
      .filter(([, link]) => !/^[a-z]+:/.test(link)),
  );

  it('all resolve', () => {
    expect(links.length).toBeGreaterThan(100);
    expect(links.filter(([page, link]) => !resolves(page, link))).toEqual([]);
  });

  it('lead only to what the package ships', () => {
    const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const shipped = [...files, 'README.md', 'LICENSE'];
    const topOf = (page, link) => join(dirname(page), link).split(/[/\\#]/)[0];
    expect(links.filter(([page, link]) => link[0] !== '#' && !shipped.includes(topOf(page, link)))).toEqual(
      [],
    );
  });

  it('are broken by a wrong file or anchor', () => {
    expect(resolves('README.md', 'docs/nothing.md')).toBe(false);
    expect(resolves('README.md', 'docs/race.md#nothing')).toBe(false);
  });
});

describe('shell examples', () => {
  it('name only commands and flags that exist', async () => {
    const lines = blocksIn('sh').flatMap(([page, script]) =>
      commandsIn(script).map((words) => ({ page, words })),
    );
    const checked = await Promise.all(
      lines.map(async (line) => ({ ...line, unknown: await unknownWords(line.words) })),
    );
    expect(lines.length).toBeGreaterThan(50);
    expect(checked.filter(({ unknown }) => unknown.length > 0)).toEqual([]);
  });

  it.each([
    ['edrl desing manor', 'desing'],
    ['npx edrl corpus inspekt demo', 'inspekt'],
    ['edrl design manor \\\n  --targets max # --other', '--targets'],
  ])('are caught out in %j', async (script, word) => {
    expect(await unknownWords(commandsIn(script)[0])).toEqual([word]);
  });
});

it.concurrent.for(blocksIn('js'))(
  'the JavaScript of %s runs against the built package',
  async ([, code], { expect, onTestFinished }) => {
    // Concurrent tests need their own context's hook, which scratchFolder does not use.
    const cwd = mkdtempSync(join(tmpdir(), 'edrl-docs-'));
    onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules', 'edrl'), 'junction');
    writeFileSync(join(cwd, 'example.mjs'), code);
    const { stdout } = await promisify(execFile)(process.execPath, ['example.mjs'], { cwd });
    expect(stdout).not.toMatch(/\b(undefined|NaN)\b/);
  },
);
