// How closely the sound features agree with openSMILE's.
// Usage: node scripts/sound-agreement.mjs FOLDER, where FOLDER holds features.csv and sounds/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { median, sampleCorrelation } from 'simple-statistics';
import { soundFeatures } from '../dist/api/sound-features.js';

const GROUPS = { energy: /RMS/, MFCC: /mfcc/, 'zero crossings': /zcr/, voicing: /voiceProb/, pitch: /F0/ };
/** The reference is rounded to six decimals. */
const ROUNDING = 5e-7;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name a folder that holds features.csv and sounds/.');
  process.exit(2);
}
const rows = parse(readFileSync(join(folder, 'features.csv')), { columns: true });
const reference = new Map(rows.map((row) => [row.name, row]));
const sounds = (await soundFeatures({ path: join(folder, 'sounds') })).sounds.filter(({ name }) =>
  reference.has(name),
);

const columns = Object.keys(sounds[0].features).map((column) => {
  const ours = sounds.map(({ features }) => features[column]);
  const theirs = sounds.map(({ name }) => Number(reference.get(name)[column]));
  const errors = ours.map((value, at) => Math.abs(value - theirs[at]));
  const close = errors.filter((error, at) => error <= ROUNDING + 1e-3 * Math.abs(theirs[at])).length;
  const rounded = ours.map((value) => Number(value.toFixed(6)));
  return {
    column,
    error: Math.max(...errors),
    close,
    r: sampleCorrelation(ours, theirs),
    rounded: sampleCorrelation(rounded, theirs),
  };
});

const checked = columns.filter(({ column }) => /^pcm_.*_sma(\[\d+\])?_(amean|stddev)$/.test(column));
const worst = Math.max(...checked.map(({ error }) => error));
console.log(
  `${sounds.length} sounds. Largest error of ${checked.length} means and deviations: ${worst.toExponential(1)}`,
);
for (const [group, pattern] of Object.entries(GROUPS)) {
  const members = columns.filter(({ column }) => pattern.test(column));
  const correlations = members.map(({ r }) => r).filter(Number.isFinite);
  const close = members.reduce((sum, member) => sum + member.close, 0) / members.length / sounds.length;
  console.log(
    `${group}: ${members.length} columns, lowest r ${Math.min(...correlations).toFixed(4)}, median r ${median(correlations).toFixed(4)}, ${(100 * close).toFixed(1)}% of values within 0.1%`,
  );
  for (const { column, r, rounded, error } of members.filter(({ r }) => !(r > 0.99)))
    console.log(
      `  ${column}: r ${r.toFixed(4)} (${rounded.toFixed(4)} at six decimals), largest error ${error.toExponential(1)}`,
    );
}
