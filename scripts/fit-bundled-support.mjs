// Refits the bundled model's summary of people's play: node scripts/fit-bundled-support.mjs [solid.csv]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCorpus } from '../dist/affect/corpus/load.js';
import { bundledRaceModel } from '../dist/affect/models/bundled.js';
import { fitSummary } from '../dist/affect/support/fit-summary.js';
import { corpusSupport } from '../dist/affect/support/nearest-support.js';
import { summarySupport } from '../dist/affect/support/summary.js';
import { root, runNode } from '../tools/run.mjs';

const OUTPUT = 'src/affect/support/race-summary.ts';

const corpus = await loadCorpus(process.argv[2] ?? 'again-solid');
const { model, info } = bundledRaceModel();
const { boxes, ...rest } = fitSummary(corpus, info.credit);
writeFileSync(
  join(root, OUTPUT),
  `// Written by scripts/fit-bundled-support.mjs.
import type { PlaySummary } from './summary.ts';

export const RACE_SUMMARY: PlaySummary = {${JSON.stringify(rest).slice(1, -1)},
// biome-ignore format: one box a line
  boxes: [
${boxes.map((box) => `    ${JSON.stringify(box)},`).join('\n')}
  ],
};
`,
);
runNode('node_modules/@biomejs/biome/bin/biome', 'format', '--write', OUTPUT);
console.log(`Wrote ${OUTPUT}, with ${boxes.length} regions`);

// Both measures are fitted without every fifth player, and compared on those players' windows.
const unseen = new Set(
  [...new Set(corpus.sessions.map(({ player }) => player))].filter((_, at) => at % 5 === 0),
);
const training = { ...corpus, sessions: corpus.sessions.filter(({ player }) => !unseen.has(player)) };
const columns = model.features.map((name) => corpus.features.indexOf(name));
const windows = corpus.sessions
  .filter(({ player }) => unseen.has(player))
  .flatMap((session) => session.windows.map((window) => columns.map((column) => window[column])));
const exact = corpusSupport(training, model.features)().distances(windows);
const summarised = summarySupport(fitSummary(training, info.credit), model.features)().distances(windows);
const share = (holds) =>
  windows.filter((_, at) => holds(exact[at] > 1, summarised[at] > 1)).length / windows.length;
console.log({
  windows: windows.length,
  flaggedByExact: share((byExact) => byExact),
  flaggedBySummary: share((_, bySummary) => bySummary),
  flaggedByBoth: share((byExact, bySummary) => byExact && bySummary),
  sameVerdict: share((byExact, bySummary) => byExact === bySummary),
});
