import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { groupPlayers } from '../../src/affect/corpus/cluster/group.ts';
import { loadCorpus } from '../../src/affect/corpus/load.ts';
import { selectCluster } from '../../src/affect/corpus/select.ts';
import { clusterCorpus } from '../../src/api/corpus-cluster.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

const RISE = [0, 0.5, 1];
const FALL = [1, 0.5, 0];

/** Each session is [player, labels, points a window]. A null label leaves its row out. */
function corpusOf(sessions, score = 'score') {
  const rows = sessions.flatMap(([player, labels, pace = 1], session) =>
    labels.flatMap((label, time) =>
      label === null ? [] : [[player, session, time, -0.5 - time, pace * time, label]],
    ),
  );
  return scratchFile('play.csv', [`player,session,time,speed,${score},arousal`, ...rows].join('\n'));
}
const FOUR = [
  ['a', RISE],
  ['b', FALL],
  ['c', RISE, 5],
  ['d', [1, 0.6, 0]],
];
const members = ({ clusters }) => clusters.map(({ players }) => players.join(''));

describe('clusterCorpus', () => {
  it('tells players apart by label and by score', async () => {
    expect(members(await clusterCorpus({ corpus: corpusOf(FOUR), count: 3 }))).toEqual(['bd', 'a', 'c']);
  });

  it('takes no row of totals for a player', async () => {
    const corpus = scratchFile('sums.csv', `${readFileSync(corpusOf(FOUR), 'utf8')}\nTotal,,,-18,24,6.1`);
    expect(members(await clusterCorpus({ corpus, count: 3 }))).toEqual(['bd', 'a', 'c']);
  });

  it('uses the label alone where there is no score, and says so', async () => {
    const result = await clusterCorpus({ corpus: corpusOf(FOUR, 'coins'), count: 3 });
    expect(members(result)).toEqual(['ac', 'b', 'd']);
    expect(result.notices.join()).toMatch(/label alone/);
  });

  it("gives Student's interval round the mean", async () => {
    const { clusters } = await clusterCorpus({ corpus: corpusOf(FOUR), count: 3 });
    expect(clusters[0].label[20].mean).toBeCloseTo(0.55);
    expect(clusters[0].label[20].high).toBeCloseTo(0.55 + 12.7062 * 0.05, 3);
    expect(clusters[1].label[20].high).toBeNull();
  });

  it('averages sessions, centres flat labels and keeps time across a gap', async () => {
    const corpus = corpusOf([
      ['a', RISE],
      ['a', [7, 7, 7]],
      ['b', [0, null, null, 0.75, 1]],
    ]);
    const { clusters, notices } = await clusterCorpus({ corpus, count: 2 });
    expect([0, 40].map((point) => clusters[0].label[point].mean)).toEqual([0.25, 0.75]);
    expect(clusters[1].label[20].mean).toBeCloseTo(0.5);
    expect(notices.join()).toMatch(/several sessions.*: 1.*flat.*: 1/);
  });

  it.each([
    [{ count: 5 }, /number of players is 4/],
    [{ count: 4, score: 'none' }, /different ones is 3/],
    [{ count: 1.5 }, /--count/],
    [{ count: 2, linkage: 'median' }, /ward/],
    [{ count: 2, score: 'points' }, /Unknown score column/],
  ])('refuses %j', async (request, message) => {
    await expect(clusterCorpus({ corpus: corpusOf(FOUR), ...request })).rejects.toThrow(message);
  });

  it('writes a manifest that carries the reading settings, but not the old clusters', async () => {
    const rows = FOUR.flatMap(([who, labels], team) =>
      labels.flatMap((fear, t) => [1, 2].map((level) => [who, team % 2, level, t * t, fear])),
    );
    const corpus = scratchFile('odd.csv', ['who,team,level,speed,fear', ...rows].join('\n'));
    const reading = { label: 'fear', columns: { player: 'who', cluster: 'team' }, where: { level: 2 } };
    const { file, agreement } = await clusterCorpus({
      corpus,
      count: 2,
      ...reading,
      out: scratchFolder(),
    });
    expect(agreement.adjustedRandIndex).toBe(1);
    const written = await loadCorpus(file);
    expect(written.features).toEqual(['speed']);
    expect(written.sessions.map(({ cluster, labels }) => [cluster, labels])).toEqual(
      FOUR.map(([, labels], index) => [`c${1 + (index % 2)}`, labels]),
    );
  });

  it('refuses too many players', () => {
    expect(() => groupPlayers(Array(3001).fill({ player: 'a', label: RISE }), 2, 'ward')).toThrow(
      /at most 3000/,
    );
  });

  it("writes a spreadsheet's corpus back with the same numbers, and never overwrites", async () => {
    const plain = corpusOf(FOUR, '<b>coins');
    const corpus = scratchFile(
      'sheet.csv',
      readFileSync(plain, 'utf8').replaceAll(',', ';').replaceAll('.', ','),
    );
    const request = { corpus, count: 3, score: '<b>coins', out: scratchFolder() };
    const { file, folder, report } = await clusterCorpus(request);
    const { sessions } = await loadCorpus(file);
    expect(sessions).toMatchObject((await loadCorpus(plain)).sessions);
    expect(sessions.map(({ cluster }) => cluster)).toEqual(['c2', 'c1', 'c3', 'c1']);
    for (const page of [report, `${folder}/clusters.svg`])
      expect(readFileSync(page, 'utf8')).not.toContain('<b>');
    await expect(clusterCorpus(request)).rejects.toThrow(/not empty/);
  });
});

describe('clusterCorpus on Solid Rally', () => {
  needsShared();

  it("keeps the features, and lets none of the paper's names reach a new cluster", async () => {
    const corpus = shared('data/again/solid.csv');
    const { file, clusters } = await clusterCorpus({ corpus, count: 4, out: scratchFolder() });
    const written = await loadCorpus(file);
    expect(written.features).toHaveLength(29);
    expect(selectCluster(written, 'c2').sessions.map(({ player }) => player)).toEqual(clusters[1].players);
    for (const name of ['beginners', 'excited', 'unexcited', '2'])
      expect(() => selectCluster(written, name)).toThrow(/Unknown cluster/);
  });
});
