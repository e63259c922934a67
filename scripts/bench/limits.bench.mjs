// Tries each limit from both sides, under a cap. A slow case runs at its limit only when its first words are
// given: node scripts/bench/limits.bench.mjs ranker 'sound: 2 hours'
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readArguments } from './support/arguments.mjs';
import { CAP, runCapped } from './support/capped.mjs';
import { CASES } from './support/limit-cases.mjs';

async function attempt(prepare, seconds = CAP.seconds) {
  const folder = mkdtempSync(join(tmpdir(), 'edrl-bench-'));
  process.chdir(folder);
  try {
    const command = prepare();
    return await runCapped(folder, command.talk ? command : { args: command }, seconds);
  } finally {
    process.chdir(tmpdir());
    rmSync(folder, { recursive: true });
  }
}

function cellOf({ status, message, seconds, megabytes }, isRight) {
  if (isRight) return `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
  process.exitCode = 1;
  return `FAILED with ${status}: ${message.slice(0, 200)}`;
}

const printRow = (limit, at, past) => console.log(`${limit.padEnd(42)}${at.padEnd(19)} ${past}`);

const { names } = readArguments();
console.log(
  `Each command gets a heap of ${CAP.megabytes} MB and ${CAP.seconds} s. Shown are its processor time and peak RSS.`,
);
printRow('limit', 'at it', 'refusing past it');
for (const { limit, at, past, says, slow } of CASES) {
  if (names.length > 0 && !names.some((name) => limit.startsWith(name))) continue;
  const isTried = at && (!slow || names.length > 0);
  const within = isTried && (await attempt(at, slow && CAP.slowSeconds));
  const beyond = await attempt(past);
  printRow(
    limit,
    within ? cellOf(within, within.status === 0) : at ? 'only by name' : 'not tried',
    cellOf(beyond, beyond.status === 2 && new RegExp(says).test(beyond.message)),
  );
}
