import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { inspectCorpus } from '../../../src/affect/corpus/inspect.ts';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { changingPairs } from '../../../src/affect/corpus/pairs.ts';
import { selectCluster } from '../../../src/affect/corpus/select.ts';
import { needsShared, shared } from '../../support/needs.ts';

describe('the AGAIN corpora', () => {
  needsShared();

  it.each(['solid', 'heist'])('%s has the reference counts and its credit', async (game) => {
    const reference = JSON.parse(readFileSync(shared(`reference/knn-${game}.json`), 'utf8'));
    const corpus = await loadCorpus(shared(`data/again/${game}.csv`));
    const summary = inspectCorpus(corpus, reference.threshold);
    const { players, windows, ignored, pairs } = reference;
    expect(summary).toMatchObject({ players, windows, ignored, pairs });
    expect(summary.features).toHaveLength(reference.features);
    expect(Object.fromEntries(summary.clusters.map((entry) => [entry.cluster, entry.pairs]))).toEqual(
      reference.pairsByCluster,
    );
    expect(changingPairs(corpus, reference.threshold)).toHaveLength(pairs.up + pairs.down);
    expect(summary.credit).toMatch(/AGAIN/);
  });

  it("names Solid Rally's clusters", async () => {
    const corpus = await loadCorpus(shared('data/again/solid.csv'));
    expect(inspectCorpus(corpus).clusters.map(({ name, players }) => [name, players])).toEqual([
      [undefined, 16],
      ['beginners', 31],
      ['excited', 37],
      ['unexcited', 37],
    ]);
    expect(inspectCorpus(selectCluster(corpus, 'beginners')).pairs).toEqual({
      up: 104,
      down: 78,
      stable: 1060,
    });
  });
});
