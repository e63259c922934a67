import { z } from 'zod';

export const PPO = {
  name: 'ppo',
  description: 'Proximal policy optimisation, which edrl train runs.',
  options: {
    units: z.int().min(1).max(512).default(64).describe('Units in each of the two hidden layers'),
    targets: z.int().min(1).max(1024).default(32).describe('Random targets in each rollout'),
    episodes: z.int().min(2).max(256).default(8).describe('Episodes on each of them'),
    epochs: z.int().min(1).max(100).default(3).describe('Passes over each rollout'),
    batch: z.int().min(1).max(65_536).default(512).describe('Steps in each update'),
    learningRate: z.number().gt(0).default(0.002).describe("Adam's first step size, which falls to a tenth"),
    discount: z.number().min(0).max(1).default(0.99).describe('What a reward one step later is worth'),
    lambda: z.number().min(0).max(1).default(0.9).describe('How far advantages look past the value'),
    clip: z.number().gt(0).max(1).default(0.2).describe('How far a rollout may move the policy'),
    entropy: z.number().min(0).default(0.02).describe('Weight of the bonus for varied actions'),
    rewards: z
      .enum(['final', 'steps'])
      .optional()
      .describe('Score whole designs, or every step; steps for traces over places'),
    archives: z
      .int()
      .min(0)
      .max(100_000)
      .default(0)
      .describe('Go-Explore runs whose best trajectories are imitated first'),
    archiveBudget: z.int().min(1).max(1_000_000).default(300).describe('Evaluations in each of those runs'),
  },
};

export type PpoOptions = z.output<z.ZodObject<typeof PPO.options>>;
