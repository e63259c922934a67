// Installs the packed package in an empty folder and follows the tutorial there, as a new user would.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.mjs';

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
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  shell(
    `node ${JSON.stringify(tsc)} --strict --noEmit --module nodenext --target es2023 my-game.ts least.ts`,
  );
}

try {
  shell(`npm pack --silent --pack-destination ${JSON.stringify(folder)}`, root);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  shell('npm install --silent --prefer-offline ./edrl-*.tgz');
  const heist = join(root, '../shared/data/again/heist.csv');
  if (existsSync(heist) || process.env.CI === 'true') followTutorial(heist);
  else console.log('Skipped the tutorial: ../shared is absent.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
