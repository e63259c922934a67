import type { Candidate, Designer, Elites, Score, Winner } from '../core/designer.ts';
import { InputError } from '../core/errors.ts';

/** A search that proposes items and learns from their scores. `takingTurns` makes it a designer. */
export interface Search<Item extends Candidate, State> {
  propose(): Item[];
  learn(items: readonly Item[], scores: readonly Score[]): void;
  save(): State;
  load(state: State): void;
  summary?(): Record<string, number>;
  elites?(winner: Winner): Elites;
}

/** Remembers what was asked for, and refuses calls that are out of turn. */
export function takingTurns<Item extends Candidate, State>(
  search: Search<Item, State>,
): Designer<unknown, State> {
  let waiting: Item[] = [];
  const assertIdle = (call: string): void => {
    if (waiting.length > 0)
      throw new InputError(`Call tell() with the scores of the last candidates before ${call}().`);
  };
  return {
    ask() {
      assertIdle('ask');
      waiting = search.propose();
      return waiting.map(({ content, status }) => ({ content, status }));
    },
    tell(scores) {
      if (waiting.length === 0) throw new InputError('Call ask() before tell().');
      if (scores.length !== waiting.length) {
        throw new InputError(
          `tell() needs ${waiting.length} scores, one for each candidate, and got ${scores.length}.`,
        );
      }
      search.learn(waiting, scores);
      waiting = [];
    },
    save() {
      assertIdle('save');
      return search.save();
    },
    summary: () => search.summary?.() ?? {},
    elites: search.elites?.bind(search),
    load(state) {
      waiting = [];
      search.load(state);
    },
  };
}
