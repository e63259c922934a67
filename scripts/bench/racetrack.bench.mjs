import { prepareRun } from '../../dist/experiment/design-run.js';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { plainScan } from './support/plain-scan.mjs';
import { CLI, measureProcess } from './support/process.mjs';
import { findSolid } from './support/solid.mjs';

const solid = await findSolid('the racetrack benchmark');
if (solid) {
  const { corpus, source } = solid;
  const batch = 50;
  const { designer, problem } = await prepareRun({
    game: 'racetrack',
    designer: 'random',
    corpus,
    set: { batch },
  });
  const scan = plainScan(corpus);
  const fortyWindows = corpus.sessions[0].windows.slice(0, 40);
  const { evaluations, queries } = await timeInterleaved({
    async evaluations() {
      const tracks = designer.ask().map(({ content }) => content);
      designer.tell(await problem.scorer.score(tracks, 1));
    },
    queries: () => scan(fortyWindows),
  });
  const run = measureProcess([CLI, 'design', 'racetrack', '--corpus', source]);
  printTable([
    {
      figure: 'build, close, race and score a random track',
      unit: 'ms',
      value: (1000 * evaluations.median) / batch,
      peer: '39 queries of the plain scan',
      peerValue: 1000 * queries.median,
      atMost: 0.5,
    },
    { figure: 'a default run with its report', unit: 's', value: run.seconds },
    { figure: 'its peak memory', unit: 'MB', value: run.megabytes, atMost: 300 },
  ]);
}
