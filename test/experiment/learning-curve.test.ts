import { describe, expect, it } from 'vitest';
import { freshAdam } from '../../src/agents/ppo/adam.ts';
import { packSamples } from '../../src/agents/ppo/rollout.ts';
import { parseOptions } from '../../src/core/options.ts';
import { Random } from '../../src/core/random.ts';
import { search } from '../../src/experiment/search.ts';
import { PPO } from '../../src/experiment/training/options.ts';
import { trainPolicy } from '../../src/experiment/training/trainer.ts';

describe('a learning curve', () => {
  it('of a search that always improves stays short, and keeps its first and best designs', async () => {
    let reward = 0;
    const { improvements, best } = await search({
      designer: { ask: () => Array(100).fill({ content: null, status: 'complete' }), tell() {} },
      scorer: {
        score: (contents) => contents.map(() => ({ feasible: true, reward: ++reward, accuracy: null })),
      },
      budget: 20_001,
    });
    expect(improvements).toHaveLength(5001);
    expect([improvements[0].reward, improvements.at(-1).reward, best.score.reward]).toEqual([
      1, 20_001, 20_001,
    ]);
  });

  it('of a long training is thinned, and no target is practised twice, also after a resume', async () => {
    const practised = [];
    const step = { input: [1], legal: [0, 1], action: 0, logProbability: Math.log(0.5), value: 0 };
    const gym = {
      run(_exercise, { targets }) {
        practised.push(...targets);
        return { rollout: packSamples([{ step, advantage: 1, return: 1 }], 2), rewards: [0], evaluations: 1 };
      },
    };
    const plan = {
      gym,
      sizes: [1, 3],
      options: parseOptions(PPO.name, PPO.options, { targets: 1 }),
      seed: 1,
    };
    const from = {
      weights: Array(6).fill(0),
      adam: freshAdam(6),
      random: new Random(1).save(),
      evaluations: 10_000,
      seconds: 0,
      log: Array.from({ length: 10_000 }, (_, index) => ({ evaluations: index + 1, steps: index + 1 })),
    };
    const stopped = await trainPolicy({ ...plan, from, budget: 10_002 });
    const { log } = await trainPolicy({ ...plan, from: stopped, budget: 10_003 });
    expect(practised).toEqual([10_000, 10_001, 10_002]);
    expect([log.length, log[0].steps, log.at(-1).steps]).toEqual([5003, 1, 10_003]);
  });
});
