import type { Corpus } from '../affect/corpus/corpus.ts';
import { selectCluster } from '../affect/corpus/select.ts';
import { InputError } from '../core/errors.ts';
import { Random } from '../core/random.ts';

/** One half of the players, as split by a seed. */
export interface Half {
  readonly seed: number;
  readonly side: 'designing' | 'judging';
}

/** A model of one person says nothing of others, so each half needs two. */
const FEWEST_PLAYERS = 4;

/** The half's players within a cluster. The split depends on the seed and their ids, not on the order of rows. */
export function halfOf(corpus: Corpus, cluster: string, { seed, side }: Half): Corpus {
  const players = [...new Set(selectCluster(corpus, cluster).sessions.map(({ player }) => player))].sort();
  if (players.length < FEWEST_PLAYERS) {
    const where = cluster === 'all' ? corpus.name : `cluster ${cluster} of ${corpus.name}`;
    throw new InputError(
      `--holdout needs at least ${FEWEST_PLAYERS} players, half to design for and half to judge, and ${where} has ${players.length}. Add players, or leave it out.`,
    );
  }
  const judging = new Set(new Random(seed, 'holdout').shuffled(players).slice(0, players.length >> 1));
  return {
    ...corpus,
    sessions: corpus.sessions.filter(({ player }) => judging.has(player) === (side === 'judging')),
  };
}
