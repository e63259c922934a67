import { design, onlineDesigner } from 'edrl';
import { RECIPES } from '../support/policy-recipes.mjs';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { CLI, measureProcess } from './support/process.mjs';

const target = [0, 1, 2, 1, 0, 1, 2, 3];
const rows = [];
for (const [game, { budget, set = {} }] of Object.entries(RECIPES)) {
  const designer = await onlineDesigner({ game });
  const built = [];
  for (let piece = designer.next(built, target); piece !== undefined; piece = designer.next(built, target))
    built.push(piece);
  const { last, search } = await timeInterleaved(
    { last: () => designer.next(built.slice(0, -1), target), search: () => design({ game, target }) },
    { rounds: 3 },
  );
  const flags = Object.entries(set).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
  const { seconds, megabytes } = measureProcess([CLI, 'train', game, '--budget', String(budget), ...flags]);
  rows.push(
    { figure: `${game}: the last piece, online`, unit: 'ms', value: 1000 * last.median, atMost: 1 },
    {
      figure: `${game}: beside a search`,
      unit: 'ms',
      value: 1000 * last.median,
      peer: 'go-explore',
      peerValue: 1000 * search.median,
    },
    { figure: `${game}: training the shipped policy`, unit: 's', value: seconds, atMost: 1200 },
    { figure: `${game}: its peak memory`, unit: 'MB', value: megabytes, atMost: 1000 },
  );
}
printTable(rows);
