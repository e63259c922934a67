import { execFileSync } from 'node:child_process';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { CLI } from './support/process.mjs';

const { help, bare } = await timeInterleaved({
  help: () => execFileSync(process.execPath, [CLI, '--help']),
  bare: () => execFileSync(process.execPath, ['-e', '']),
});
printTable([
  {
    figure: 'edrl --help',
    unit: 'ms',
    value: 1000 * help.median,
    peer: 'bare Node',
    peerValue: 1000 * bare.median,
    atMost: 3,
  },
]);
