import type { Evaluator } from './evaluator.ts';
import { Random } from './random.ts';

export interface Simulation<Content, Feature extends string> {
  /** Named as the columns of the corpus are. */
  readonly features: readonly Feature[];
  /** Plays one level, which may be part-built, and gives one record for each time window. Draw all chance from `random`. */
  play(content: Content, random: Random): readonly Readonly<Record<NoInfer<Feature>, number>>[];
}

/** The evaluator of a simulated playthrough, whose windows an affect model scores. */
export function simulation<Content, const Feature extends string>({
  features,
  play,
}: Simulation<Content, Feature>): Evaluator<Content> {
  return {
    gives: 'windows',
    features,
    evaluate: (contents, seed) =>
      contents.map((content) => ({
        feasible: true,
        windows: play(content, new Random(seed, 'play')).map((window) =>
          features.map((feature) => window[feature]),
        ),
      })),
  };
}
