import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printTable } from './support/measure.mjs';
import { CLI, measureProcess } from './support/process.mjs';

const ROWS = 500_000;
const FEATURES = 97;
/** Two minutes and five seconds at four rows a second, about as in AGAIN. */
const SESSION_ROWS = 500;
const PARSE_ONLY = `
  import { createReadStream } from 'node:fs';
  import { parse } from ${JSON.stringify(import.meta.resolve('csv-parse'))};
  let rows = -1;
  createReadStream(process.argv[1]).pipe(parse()).on('data', () => rows++).on('end', () => console.log(rows));`;

function generate(file, rows) {
  const values = Array.from({ length: 9973 }, (_, at) => (100 * Math.abs(Math.sin(at))).toFixed(2));
  const names = Array.from({ length: FEATURES }, (_, at) => `feature_${at}`);
  writeFileSync(file, `player_id,time_ms,arousal,${names}\n`);
  for (let first = 0; first < rows; first += SESSION_ROWS) {
    const lines = Array.from({ length: SESSION_ROWS }, (_, row) => {
      const start = ((first + row) * 101) % (values.length - FEATURES - 1);
      return `p${first},${250 * row + (row % 7)},${values.slice(start, start + FEATURES + 1)}\n`;
    });
    appendFileSync(file, lines.join(''));
  }
  return file;
}

function measureImport(file, rows) {
  const run = measureProcess([CLI, 'corpus', 'import', file, '--out', 'corpus.csv', '--json']);
  const result = JSON.parse(run.stdout);
  if (result.rows !== rows || result.sessions !== rows / SESSION_ROWS || result.features.length !== FEATURES)
    throw new Error('The import left data out.');
  return run;
}

const folder = mkdtempSync(join(tmpdir(), 'edrl-bench-'));
try {
  const file = generate(join(folder, 'whole.csv'), ROWS);
  const tenth = measureImport(generate(join(folder, 'tenth.csv'), ROWS / 10), ROWS / 10);
  const whole = measureImport(file, ROWS);
  const peer = measureProcess(['--input-type=module', '-e', PARSE_ONLY, file]);
  if (Number(peer.stdout) !== ROWS) throw new Error('csv-parse left rows out.');
  const time = { unit: 's', value: whole.seconds };
  printTable([
    { figure: 'import 500,000 x 100', ...time, peer: 'csv-parse alone', peerValue: peer.seconds, atMost: 2 },
    { figure: 'its growth', ...time, peer: 'a tenth of the rows', peerValue: tenth.seconds, atMost: 12 },
    { figure: 'its peak memory', unit: 'MB', value: whole.megabytes, atMost: 500 },
  ]);
} finally {
  rmSync(folder, { recursive: true });
}
