// Refits the model that ships with edrl: node scripts/fit-bundled-model.mjs [solid.csv]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCorpus } from '../dist/affect/corpus/load.js';
import { fitBundle } from '../dist/affect/models/bundle.js';
import { root, runNode } from '../tools/run.mjs';

const OUTPUT = 'src/affect/models/bundled-race.ts';

const bundle = await fitBundle(await loadCorpus(process.argv[2] ?? 'again-solid'), {
  name: 'again-solid',
  credit:
    'Solid Rally, from the AGAIN dataset (Melhart, Liapis and Yannakakis, 2022), annotated by its players and windowed by Matthew Barthet. MIT licence.',
});
writeFileSync(
  join(root, OUTPUT),
  `// Written by scripts/fit-bundled-model.mjs.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: a fitted weight can resemble one
import type { Bundle } from './bundle.ts';

export const RACE_BUNDLE: Bundle = ${JSON.stringify(bundle, null, 2)};
`,
);
runNode('node_modules/@biomejs/biome/bin/biome', 'format', '--write', OUTPUT);
console.log(`Wrote ${OUTPUT}`, bundle.info.details);
