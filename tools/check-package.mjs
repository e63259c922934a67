// Installs the packed package in an empty folder and follows the tutorial there, as a new user would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.mjs';

const STRICT_TSC = `node ${JSON.stringify(join(root, 'node_modules/typescript/bin/tsc'))} --strict --noEmit --module nodenext --target es2023`;
const folder = mkdtempSync(join(tmpdir(), 'edrl-package-'));
const shell = (command, cwd = folder) => {
  console.log(`$ ${command}`);
  const { status, stdout } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) throw new Error(`It failed with status ${status}:\n${stdout}`);
  return stdout;
};
const blocksOf = (page, language) =>
  [
    ...readFileSync(join(root, page), 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
  ].map(([, code]) => code);

/** As a spreadsheet saves it in much of Europe, under a title. */
function asSpreadsheet(csv) {
  const rows = csv
    .trim()
    .split(/\r?\n/)
    .map((row) =>
      row
        .split(',')
        .map((cell) => cell.replace('.', ','))
        .join(';'),
    );
  return `\uFEFFPlay tests;;\r\n\r\n${rows.join('\r\n')}\r\n`;
}

function followTutorial(corpus) {
  const page = 'docs/your-own-game.md';
  writeFileSync(join(folder, 'plays.csv'), asSpreadsheet(readFileSync(corpus, 'utf8')));
  for (const command of blocksOf(page, 'sh').join('').trim().split('\n')) shell(command);
  if (!readFileSync(join(folder, 'grid/report.html'), 'utf8').includes('ambush'))
    throw new Error('The report shows no corridor.');
  writeFileSync(join(folder, 'least.ts'), blocksOf(page, 'ts')[0]);
  shell('npx edrl check ./least.ts --corpus plays.csv');
  shell(`${STRICT_TSC} my-game.ts least.ts`);
}

const PROGRAM = `
import { compare, design, type Racetrack, racetrack } from 'edrl';
import { liveGame } from 'edrl/play';

const track: Racetrack = (await design({ game: racetrack, budget: 50 })).content;
const { cells } = await compare({ game: 'manor', runs: 2 });
console.log(liveGame({ game: 'racetrack', content: track }, 1).over, cells[0].reward.mean);
`;

/** Each of these needs files of the package beyond its code: policies, threads, fonts, the studio's pages. */
async function useEachPart() {
  shell('npx edrl design racetrack --designer policy --budget 16 --out track');
  shell('npx edrl design manor --budget 200 --out manor');
  shell('npx edrl sound render manor/design.json --set style=direct --out walk.wav');
  shell('npx edrl train manor --budget 300 --set targets=4 --workers 2');
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  shell(`${STRICT_TSC} program.ts`);
  const studio = spawn(process.execPath, ['node_modules/edrl/dist/cli/main.js', 'studio', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [url] = await once(studio.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const page = await (await fetch(String(url).trim())).text();
    if (!page.includes('edrl studio')) throw new Error('The studio serves no page.');
  } finally {
    studio.kill();
  }
}

try {
  shell(`npm pack --silent --pack-destination ${JSON.stringify(folder)}`, root);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  shell('npm install --silent --prefer-offline ./edrl-*.tgz');
  await useEachPart();
  const heist = join(root, '../shared/data/again/heist.csv');
  if (existsSync(heist) || process.env.CI === 'true') followTutorial(heist);
  else console.log('Skipped the tutorial: ../shared is absent.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
