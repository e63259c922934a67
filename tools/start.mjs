// `npm start` shows the product; `npm start -- ARGS` is `edrl ARGS`.
import { runNode } from './run.mjs';

const given = process.argv.slice(2);
const tour = [
  ['design', 'racetrack', '--target', 'fluctuating'],
  ['design', 'manor', '--target', 'I want an experience with a cliffhanger'],
];
for (const args of given.length > 0 ? [given] : tour) runNode('dist/cli/main.js', ...args);
