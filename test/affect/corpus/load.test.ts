import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inspectCorpus } from '../../../src/affect/corpus/inspect.ts';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { changingPairs } from '../../../src/affect/corpus/pairs.ts';
import { matchColumns, selectCluster, selectFeatures } from '../../../src/affect/corpus/select.ts';
import { InputError } from '../../../src/core/errors.ts';
import { scratchFile } from '../../support/scratch.ts';

const load = (lines, options?) => loadCorpus(scratchFile('play.csv', `${lines.join('\n')}\n`), options);

const HEADER = '[control]player_id,Time_Index,jumpCount,speed,Cluster,[output]arousal';
const ROWS = [
  'a,0,1,10,1.0,0.1',
  'a,1,2,20,1.0,0.5',
  'a,2,3,30,1.0,0.55',
  'b,0,4,40,2.0,0.9',
  'b,1,5,50,2.0,0.2',
];
const SESSIONS = [
  {
    player: 'a',
    cluster: '1',
    windows: [
      [1, 10],
      [2, 20],
      [3, 30],
    ],
    labels: [0.1, 0.5, 0.55],
  },
  {
    player: 'b',
    cluster: '2',
    windows: [
      [4, 40],
      [5, 50],
    ],
    labels: [0.9, 0.2],
  },
];

describe('loadCorpus', () => {
  it('reads sessions as plain data, with no credit for an unknown file', async () => {
    const corpus = await load([HEADER, ...ROWS]);
    expect(corpus).toMatchObject({ name: 'play.csv', features: ['jumpCount', 'speed'], sessions: SESSIONS });
    expect(corpus.credit).toBeUndefined();
    expect(JSON.parse(JSON.stringify(corpus))).toStrictEqual(corpus);
  });

  it('gives the same sessions for any order of rows', () =>
    fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(ROWS, { minLength: ROWS.length }), async (rows) => {
        const { sessions } = await load([HEADER, ...rows]);
        expect(sessions.toSorted((x, y) => x.player.localeCompare(y.player))).toEqual(SESSIONS);
      }),
      { numRuns: 20 },
    ));

  it('takes row order as time when no column gives it', async () => {
    const corpus = await load(['Tension,speed,PlayerID', '3,1,a', '9,7,b', '-2,2,a']);
    expect(changingPairs(corpus, 0.5)).toEqual([{ earlier: [1], later: [2], rose: false, player: 'a' }]);
  });

  it('pairs across jitter, but across neither a gap nor two sessions', async () => {
    const notices = [];
    const rows = ['a,x,0,1,0', 'a,x,3.1,1,1', 'a,x,5.9,1,2', 'a,x,12,1,3', 'a,y,0,1,4', 'a,y,3,1,5'];
    const corpus = await load(['player,session,time,speed,arousal', ...rows], {
      scale: 'none',
      notify: (notice) => notices.push(notice),
    });
    expect(corpus.sessions.map(({ labels }) => labels)).toEqual([[0, 1, 2], [3], [4, 5]]);
    expect(inspectCorpus(corpus)).toMatchObject({ players: 1, windows: 6, pairs: { up: 3 } });
    expect(notices).toEqual([expect.stringMatching(/gaps in time \(1 found/)]);
  });

  it('keeps a second label out of the features, and uses it when the first is ignored', async () => {
    const lines = ['player,speed,valence,arousal,[control]game', 'a,1,0.2,0.3,rally'];
    expect(await load(lines)).toMatchObject({
      features: ['speed'],
      ignored: ['valence', '[control]game'],
      sessions: [{ labels: [0.3] }],
    });
    expect((await load(lines, { ignore: ['arousal'] })).sessions[0].labels).toEqual([0.2]);
  });

  it.each(['', 'Unnamed: 0'])('leaves out row numbers headed %j', async (name) => {
    const corpus = await load([`${name},player,speed,arousal`, '0,a,5,0.1', '1,a,6,0.2']);
    expect(corpus.sessions[0].windows).toEqual([[5], [6]]);
  });

  it('knows a subset of Solid Rally in another spelling, and adds to its ignored columns', async () => {
    const corpus = await load(
      ['player,player_score,player_speed,player_is_off_road,bot_lap,cluster,arousal', 'a,1,2,3,n/a,3,0'],
      { ignore: ['botLap'] },
    );
    expect(corpus.features).toEqual(['player_speed', 'player_is_off_road']);
    expect(corpus.ignored).toEqual(['player_score', 'bot_lap']);
    expect(selectCluster(corpus, 'Excited').sessions).toHaveLength(1);
  });

  it('tells of a column of remarks and of a mistyped id', async () => {
    const notices = [];
    const corpus = await load(['player,speed,remarks,arousal', 'ann,1,checked,0', 'ann,2,,1', 'anm,3,,0'], {
      notify: (notice) => notices.push(notice),
    });
    expect(corpus.features).toEqual(['speed']);
    expect(notices).toEqual([
      expect.stringMatching(/line 4.*"anm".*one window/),
      expect.stringMatching(/Not used: "remarks"/),
    ]);
  });

  it("keeps another game's score", async () => {
    const corpus = await load(['player,playerScore,playerSpeed,arousal', 'a,1,2,0']);
    expect(corpus.features).toEqual(['playerScore', 'playerSpeed']);
  });

  it.each([
    ['NaN', [HEADER, ROWS[0], 'a,1,2,NaN,1,0.5'], /play\.csv.*row.*line 3.*speed.*--missing/],
    ['text', [HEADER, ROWS[0], 'a,1,2,fast,1,0.5'], /play\.csv.*line 3.*speed/],
    ['only missing values', [HEADER, 'a,1,2,20,1,'], /every row.*1 in "\[output\]arousal/],
    ['text for a time', [HEADER, ROWS[0], 'a,soon,2,20,1,0'], /play\.csv.*line 3.*Time_Index/],
    ['an empty player', [HEADER, ROWS[0], ',1,2,20,1,0.5'], /play\.csv.*line 3.*player_id/],
    ['a repeated time', [HEADER, ROWS[0], ROWS[0]], /line 3.*Time_Index.*line 2/],
    ['a change of cluster', [HEADER, ROWS[0], 'a,1,2,20,2,0.5'], /line 3.*Cluster.*line 2/],
    ['no label', ['player,speed', 'a,1'], /play\.csv has no label column.*arousal/],
    ['one time for unnamed players', ['time,speed,arousal', '0,1,1', '0,2,1'], /no player column/],
    ['no feature', ['player,arousal', 'a,1'], /no feature columns/],
    ['twin features', ['player,topSpeed,top_speed,arousal', 'a,1,2,3'], /top_speed/],
    ['no rows', [HEADER], /play\.csv/],
  ])('refuses %s', async (_, lines, message) => {
    const error = await load(lines).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it('lists the columns when one to ignore is unknown', () =>
    expect(load([HEADER, ...ROWS], { ignore: ['sped'] })).rejects.toThrow(/"sped".*jumpCount, speed/));
});

const corpus = {
  name: 'play',
  hash: '',
  features: ['jumpCount', 'speed'],
  sessions: SESSIONS,
  modelLabelled: false,
};

describe('changingPairs', () => {
  it('keeps time order, drops stable pairs and never joins two players', () => {
    expect(changingPairs(corpus, 0.15)).toEqual([
      { earlier: [1, 10], later: [2, 20], rose: true, player: 'a' },
      { earlier: [4, 40], later: [5, 50], rose: false, player: 'b' },
    ]);
  });

  it('calls a change of exactly the threshold stable, however it rounds', () => {
    const labels = Array.from({ length: 7 }, (_, step) => (step * 15) / 100);
    const sessions = [{ player: 'a', labels, windows: labels.map(() => [0, 0]) }];
    expect(changingPairs({ ...corpus, sessions }, 0.15)).toEqual([]);
    expect(changingPairs({ ...corpus, sessions }, 0.1499)).toHaveLength(6);
  });

  it.each([-0.1, Number.NaN])('refuses the threshold %d', (threshold) => {
    expect(() => changingPairs(corpus, threshold)).toThrow(InputError);
  });
});

describe('selection', () => {
  it('keeps one cluster, or all', () => {
    expect(selectCluster(corpus, '2.0').sessions).toEqual([SESSIONS[1]]);
    expect(selectCluster(corpus, 'all').sessions).toEqual(SESSIONS);
  });

  it('lists the valid clusters, or says that there are none', () => {
    expect(() => selectCluster(corpus, 'beginners')).toThrow(/Choose from: all, 1, 2\./);
    const sessions = SESSIONS.map((session) => ({ ...session, cluster: undefined }));
    expect(() => selectCluster({ ...corpus, sessions }, '1')).toThrow(/has no clusters/);
  });

  it("orders features as asked, in the corpus's spelling", () => {
    const selected = selectFeatures(corpus, ['SPEED', 'health', 'jump_count']);
    expect(selected.features).toEqual(['speed', 'jumpCount']);
    expect(selected.sessions[1].windows).toEqual([
      [40, 4],
      [50, 5],
    ]);
    expect(matchColumns(['health', 'Speed'], corpus.features)).toEqual([-1, 1]);
    expect(() => selectFeatures(corpus, ['health'])).toThrow(InputError);
  });
});
