import { design } from 'edrl';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { CLI, measureProcess } from './support/process.mjs';

const budget = 10_000;
const search = (designer, set) => () => design({ game: 'manor', designer, budget, set });
const times = await timeInterleaved(
  {
    small: search('go-explore'),
    long: search('go-explore', { rooms: 22, width: 20, height: 24 }),
    peer: search('sonancia'),
  },
  { rounds: 5 },
);
const run = measureProcess([CLI, 'design', 'manor', '--budget', String(budget)]);
const rate = (name) => budget / times[name].median;
printTable([
  { figure: 'go-explore, 8 rooms on 14x14', unit: 'evaluations/s', value: rate('small'), atLeast: 20_000 },
  { figure: 'go-explore, 22 rooms on 20x24', unit: 'evaluations/s', value: rate('long'), atLeast: 20_000 },
  {
    figure: 'beside the published designer',
    unit: 'evaluations/s',
    value: rate('small'),
    peer: 'sonancia',
    peerValue: rate('peer'),
  },
  { figure: 'peak memory of a run with its report', unit: 'MB', value: run.megabytes, atMost: 300 },
]);
