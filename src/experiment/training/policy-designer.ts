import { z } from 'zod';
import { actorOf, targetView } from '../../agents/ppo/actor.ts';
import { playEpisode } from '../../agents/ppo/episode.ts';
import { takingTurns } from '../../agents/turns.ts';
import { defineDesigner } from '../../core/designer.ts';
import { InputError } from '../../core/errors.ts';
import { Random, type RandomState } from '../../core/random.ts';
import { fingerprint } from '../store/same-settings.ts';
import { openPolicy } from './policy-file.ts';

const BATCH = 16;
const TRIES_FOR_NEW = 4;

interface State {
  readonly random: RandomState;
  readonly begun: boolean;
  readonly policy: string;
}

export const policyDesigner = defineDesigner({
  name: 'policy',
  description: 'A trained policy: its likeliest design first, then samples.',
  options: {
    policy: z
      .string()
      .min(1)
      .optional()
      .describe('A file from edrl train; by default the policy that ships for the game'),
  },
  async create({ env, game, target, kind, seed, notify }, options) {
    const { policy, network } = await openPolicy(options.policy, { game: game.name, env, kind });
    const { evaluations, seconds, scoredBy } = policy.training;
    notify(
      `The policy${options.policy ? ` in ${options.policy}` : ''} was trained beforehand, outside the budget: ${evaluations.toLocaleString('en')} evaluations in ${Math.round(seconds)} s, scored by ${scoredBy}.`,
    );
    const act = actorOf(network);
    const view = targetView(target, kind);
    const random = new Random(seed, 'policy');
    let begun = false;
    return takingTurns({
      propose() {
        const seen = new Set<string>();
        return Array.from({ length: BATCH }, () => {
          for (let tries = 1; ; tries++) {
            const chance = begun ? random : undefined;
            begun = true;
            const { steps, content, status } = playEpisode(env, {
              seed: random.int(2 ** 31),
              view,
              decide: (input, legal) => act(input, legal, chance),
            });
            const key = steps.map(({ action }) => action).join();
            if (tries < TRIES_FOR_NEW && seen.has(key)) continue;
            seen.add(key);
            return { content, status };
          }
        });
      },
      learn() {},
      summary: () => ({ trainingEvaluations: evaluations, trainingSeconds: seconds }),
      save: (): State => ({ random: random.save(), begun, policy: fingerprint(policy.weights) }),
      load(state: State) {
        if (state.policy !== fingerprint(policy.weights))
          throw new InputError(
            'Cannot resume: the run began with another policy. Give the same file, or choose another folder.',
          );
        random.load(state.random);
        ({ begun } = state);
      },
    });
  },
});
