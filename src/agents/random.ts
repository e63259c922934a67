import { z } from 'zod';
import { defineDesigner } from '../core/designer.ts';
import { Random, type RandomState } from '../core/random.ts';
import { randomRollOut } from '../core/rollout.ts';
import { takingTurns } from './turns.ts';

export const randomDesigner = defineDesigner({
  name: 'random',
  description: 'Builds each design from random legal actions.',
  options: {
    batch: z.int().min(1).max(10_000).default(50).describe('Designs scored at a time'),
  },
  create({ env, seed }, { batch }) {
    const random = new Random(seed, 'random');
    return takingTurns({
      propose: () => Array.from({ length: batch }, () => randomRollOut(env, random)),
      learn() {},
      save: () => random.save(),
      load: (state: RandomState) => random.load(state),
    });
  },
});
