// A policy against random search, on 50 targets that no training draws:
// node scripts/policy-figures.mjs GAME [--policy FILE] [--corpus FILE] [--targets NAME]
import { parseArgs } from 'node:util';
import { design, loadCorpus, Random } from 'edrl';
import { setUpGame } from '../dist/experiment/game-setup.js';
import { meanInterval } from '../dist/experiment/statistics/interval.js';
import { randomTask } from '../dist/experiment/training/random-target.js';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { policy: text, corpus: text, targets: text },
});
const problem = await setUpGame({ game: positionals[0] });
const corpus = values.corpus && (await loadCorpus({ corpus: values.corpus }));
const set = values.policy ? { policy: values.policy } : {};

const rows = [];
for (let seed = 1; seed <= 50; seed++) {
  // Training draws from other streams. Tune with another --targets name, and report the default.
  const { target } = randomTask(problem, new Random(values.targets ?? 'test', seed));
  const run = (designer, budget, more) =>
    design({ game: problem.game, corpus, target, seed, designer, budget, ...more });
  const [policy, random] = [await run('policy', 16, { set }), await run('random', 300)];
  const greedy = await run('policy', 1, { set }).catch(() => policy.unoptimised);
  rows.push({
    unoptimised: random.unoptimised.reward,
    'random, 300': random.reward,
    'policy, greedy': greedy.reward,
    'policy, 16': policy.reward,
    'policy 16 less random 300': policy.reward - random.reward,
    ...(policy.bestPossible && { 'optimum less greedy': policy.bestPossible.reward - greedy.reward }),
  });
}
for (const figure of Object.keys(rows[0])) {
  const { mean, low, high } = meanInterval(rows.map((row) => row[figure]));
  console.log(`${figure.padEnd(28)}${mean.toFixed(3)} [${low.toFixed(3)}, ${high.toFixed(3)}]`);
}
