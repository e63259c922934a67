import { z } from 'zod';
import { type Candidate, defineDesigner } from '../core/designer.ts';
import { InputError } from '../core/errors.ts';
import { EpisodeTree, seemsLargerThan } from './episode-tree.ts';
import { takingTurns } from './turns.ts';

const MAX_DESIGNS = 2_000_000;
/** An estimate refuses only what is well past the limit; nearer to it, the designs are counted. */
const ESTIMATE_MARGIN = 1.25;

interface State {
  readonly seed: number;
  readonly position: readonly number[] | null;
}

export const exhaustiveDesigner = defineDesigner({
  name: 'exhaustive',
  description: 'Scores every legal design of a small space once, and so finds the best there is.',
  options: {
    batch: z.int().min(1).max(10_000).default(50).describe('Designs scored at a time'),
  },
  budgetNeeded({ env, seed }) {
    const designs = seemsLargerThan(env, seed, ESTIMATE_MARGIN * MAX_DESIGNS)
      ? Infinity
      : new EpisodeTree(env, seed).count(MAX_DESIGNS);
    if (designs > MAX_DESIGNS) {
      throw new InputError(
        `exhaustive takes at most ${MAX_DESIGNS.toLocaleString('en')} designs, and ${env.maxSteps} building steps give more. Make the design shorter (--set pieces=7 for a racetrack, a frame of 3 rooms for a manor), or choose another designer.`,
      );
    }
    return designs;
  },
  create({ env, seed: firstSeed }, { batch }) {
    let seed = firstSeed;
    let tree = new EpisodeTree(env, seed);
    return takingTurns({
      propose() {
        const candidates: Candidate[] = [];
        while (candidates.length < batch) {
          const status = tree.next();
          if (!status) break;
          candidates.push({ content: env.content(), status });
        }
        return candidates;
      },
      learn() {},
      save: (): State => ({ seed, position: tree.position }),
      load(state: State) {
        seed = state.seed;
        tree = new EpisodeTree(env, seed, state.position);
      },
    });
  },
});
