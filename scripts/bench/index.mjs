// Runs each benchmark in a process of its own: npm run bench -- [NAME ...] [--corpus FILE]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readArguments } from './support/arguments.mjs';

const ENDING = '.bench.mjs';

const { names, corpus } = readArguments();
const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(ENDING))
  .map((file) => file.slice(0, -ENDING.length));
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`Unknown benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of names.length > 0 ? names : known) {
  console.log(`\n${name}`);
  const script = fileURLToPath(new URL(name + ENDING, import.meta.url));
  const { status } = spawnSync(process.execPath, [script, ...(corpus ? ['--corpus', corpus] : [])], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = status ?? 1;
}
