import { printTable } from './support/measure.mjs';
import { CLI, measureProcess } from './support/process.mjs';
import { findSolid } from './support/solid.mjs';

const solid = await findSolid('the comparison benchmark');
if (solid) {
  const compare = (flags) =>
    measureProcess([CLI, 'compare', 'racetrack', '--corpus', solid.source, ...flags.split(' ')]);
  const [one, two] = [1, 2].map((workers) => compare(`--runs 20 --workers ${workers}`));
  const [few, many] = [10, 100].map((runs) => compare(`--runs ${runs} --budget 250 --workers 2`));
  printTable([
    {
      figure: '60 runs on two workers',
      unit: 'runs/s',
      value: 60 / two.seconds,
      peer: 'one worker',
      peerValue: 60 / one.seconds,
      atLeast: 1.7,
    },
    {
      figure: '300 short runs',
      unit: 's',
      value: many.seconds,
      peer: '30',
      peerValue: few.seconds,
      atMost: 11,
    },
    { figure: 'their peak memory', unit: 'MB', value: many.megabytes, peer: '30', peerValue: few.megabytes },
  ]);
}
