// map-elites against random search at an equal budget, in one grid:
// node scripts/map-elites-figures.mjs [GAME...] [--seeds N] [--first-seed N] [--budget N] [--pieces N]
import { parseArgs } from 'node:util';
import { defineDesigner, design } from 'edrl';
import { mean } from 'simple-statistics';
import { randomDesigner } from '../dist/agents/random.js';
import { meanInterval } from '../dist/experiment/statistics/interval.js';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: text('10'), 'first-seed': text('1'), budget: text('2500'), pieces: text() },
});

/** Runs `random`, and gives its best reward in each cell of a grid. */
async function randomCells(request, axes) {
  const cells = new Map();
  const create = (context, options) => {
    const designer = randomDesigner.create(context, options);
    let asked = [];
    const ask = () => {
      asked = designer.ask();
      return asked;
    };
    const tell = (scores) => {
      for (const [index, { feasible, reward }] of scores.entries()) {
        if (!feasible || asked[index].status !== 'complete') continue;
        const measures = context.game.measure(asked[index].content);
        const cell = axes.map(({ measure, step }) => Math.floor(measures[measure] / step)).join();
        cells.set(cell, Math.max(reward, cells.get(cell) ?? -Infinity));
      }
      designer.tell(scores);
    };
    return { ...designer, ask, tell };
  };
  // Batches of one, so that no budget cuts a batch short and hides its scores.
  await design({
    ...request,
    designer: defineDesigner({ ...randomDesigner, create }),
    set: { ...request.set, batch: 1 },
  });
  return cells;
}

for (const game of positionals.length > 0 ? positionals : ['racetrack', 'manor']) {
  const rows = [];
  const set = game === 'racetrack' && values.pieces ? { pieces: values.pieces } : {};
  for (let run = 0; run < Number(values.seeds); run++) {
    const request = { game, seed: Number(values['first-seed']) + run, budget: Number(values.budget), set };
    const { axes, designs } = (await design({ ...request, designer: 'map-elites' })).elites;
    if (run === 0) console.log(`${game}: ${axes.map(({ measure }) => measure).join(' by ')}`);
    const random = await randomCells(request, axes);
    const shared = designs.filter(({ cell }) => random.has(cell.join()));
    const ours = mean(shared.map(({ reward }) => reward));
    const theirs = mean(shared.map(({ cell }) => random.get(cell.join())));
    rows.push({
      'cells, map-elites': designs.length,
      'cells, random': random.size,
      'ratio of cells': designs.length / random.size,
      'shared reward, map-elites': ours,
      'shared reward, random': theirs,
      'shared reward, difference': ours - theirs,
    });
  }
  for (const figure of Object.keys(rows[0])) {
    const estimate = meanInterval(rows.map((row) => row[figure]));
    const [centre, low, high] = [estimate.mean, estimate.low, estimate.high].map(
      (value) => value?.toFixed(3) ?? 'n/a',
    );
    console.log(`  ${figure.padEnd(28)}${centre} [${low}, ${high}]`);
  }
}
