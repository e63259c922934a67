import type { AffectModel } from '../../core/affect-model.ts';
import { InputError, quote } from '../../core/errors.ts';
import type { Random } from '../../core/random.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { changingPairs } from '../corpus/pairs.ts';
import type { Forecast } from './metrics.ts';

export interface Fold {
  readonly training: Corpus;
  readonly test: Corpus;
}

/** The players who have a changing pair to be scored on. */
export function scoredPlayers(corpus: Corpus, threshold: number): string[] {
  return [...new Set(changingPairs(corpus, threshold).map(({ player }) => player))];
}

/** Deals the scored players into at most `count` folds. The others have nothing to test, and always train. */
export function* foldsOverPlayers(
  corpus: Corpus,
  threshold: number,
  count: number,
  random: Random,
): Generator<Fold> {
  const players = random.shuffled(scoredPlayers(corpus, threshold));
  const foldOf = new Map(players.map((player, index) => [player, index % count]));
  for (let fold = 0; fold < Math.min(count, players.length); fold++) {
    const part = (isTest: boolean): Corpus => ({
      ...corpus,
      sessions: corpus.sessions.filter(({ player }) => (foldOf.get(player) === fold) === isTest),
    });
    yield { training: part(false), test: part(true) };
  }
}

export function forecastsOf(model: AffectModel, test: Corpus, threshold: number): Forecast[] {
  return changingPairs(test, threshold).map(({ earlier, later, rose }) => {
    const [chance] = model.predict([earlier, later]);
    if (typeof chance !== 'number' || !(chance >= 0 && chance <= 1)) {
      throw new InputError(
        `The model ${model.name} predicted ${quote(chance)}. Its predict() must give a probability from 0 to 1 for each two windows.`,
      );
    }
    return { chance, rose };
  });
}
