import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inspectCorpus } from '../../../src/affect/corpus/inspect.ts';
import { loadCorpus } from '../../../src/affect/corpus/load.ts';
import { selectFeatures } from '../../../src/affect/corpus/select.ts';
import { withReadingFlags } from '../../../src/cli/corpus-flags.ts';
import { scratchFile } from '../../support/scratch.ts';

async function load(lines, reading = {}) {
  const notices = [];
  const notify = (notice) => notices.push(notice);
  const corpus = await loadCorpus(scratchFile('play.csv', lines.join('\n')), { ...reading, notify });
  return { ...corpus, said: notices.join('\n'), labels: corpus.sessions.map(({ labels }) => labels) };
}

describe('shapes', () => {
  it.each(['player_id', 'id'])('scales an unbounded label for each %s, with no time column', async (id) => {
    const corpus = await load([`arousal,speed,${id}`, '-10,1,7', '30,2,7', '0,3,7', '5,4,8', '5,5,8']);
    expect(corpus).toMatchObject({ features: ['speed'], scaled: true });
    expect(corpus.labels).toEqual([
      [0, 1, 0.25],
      [0.5, 0.5],
    ]);
  });

  it('leaves labels within 0..1 alone unless asked', async () => {
    const lines = ['speed,arousal', '1,0.25', '2,0.5'];
    expect(await load(lines)).toMatchObject({
      labels: [[0.25, 0.5]],
      said: expect.stringMatching(/no player/),
    });
    expect(await load(lines, { scale: 'session' })).toMatchObject({
      labels: [[0, 1]],
      reading: { scale: 'session' },
    });
  });

  it('passes over a closing row of totals, and joins two encodings of one name', async () => {
    const corpus = await load(['player,speed,arousal', 'Zo\u00eb,1,0.5', 'Zoe\u0308,2,0.75', 'Total,3,1.25']);
    expect(corpus).toMatchObject({ labels: [[0.5, 0.75]], said: expect.stringMatching(/line 4.*summary/) });
  });

  const AGAIN = [
    '[control]player_id,[control]session_id,[control]game,[control]time_index,[control]engine_tick,[output]arousal,[general]activity,[string]key_presses,player_is_off_road,player_health',
    'a,s,solid,0 days 00:00:00.250000,2,8,0.5,1,True,',
    'a,s,solid,0 days 00:00:00,1,4,0.25,w,False,',
    'a,s,fps,0 days 00:00:00,1,9,1,w,,100',
  ];

  it("reads one game of AGAIN's raw table", async () => {
    const corpus = await load(AGAIN, { where: { game: 'Solid' } });
    expect(corpus).toMatchObject({ windowSeconds: 0.25, labels: [[0, 1]] });
    expect(corpus.features).toEqual(['[general]activity', 'player_is_off_road']);
    expect(selectFeatures(corpus, ['playerIsOffRoad', 'activity']).sessions[0].windows).toEqual([
      [0, 0.25],
      [1, 0.5],
    ]);
    expect(corpus.said).toMatch(/empty.*player_health.*corpus import/s);
  });

  it.each([
    [AGAIN, {}, /several games: "solid", "fps".*--where game=solid/],
    [AGAIN, { where: { game: 'gun' } }, /Choose from: "solid", "fps"/],
    [
      AGAIN,
      { where: { game: 'fps' }, label: 'activity', ignore: ['activity'] },
      /both the label and ignored/,
    ],
    [AGAIN, { scale: 'player' }, /scale.*session/],
    [AGAIN, { columns: { who: 'a' } }, /player, session, time and cluster/],
    [['Timestamp,VideoTime,Value', '1,0,0'], {}, /PAGAN.*corpus import/],
  ])('refuses with the way out (%#)', (lines, reading, message) =>
    expect(load(lines, reading)).rejects.toThrow(message),
  );

  it('counts missing values, and pairs no window that has one', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom('5', '5', '', 'NA', 'null', 'NaN', '-999.0')),
        async (more) => {
          const cells = ['5', ...more];
          const lines = ['player,speed,arousal', ...cells.map((cell, row) => `a,${cell},${row % 2}`)];
          const corpus = await load(lines, { missing: ['NaN', -999] });
          const { pairs, missing } = inspectCorpus(corpus);
          expect(missing.cells).toBe(cells.filter((cell) => cell !== '5').length);
          expect(pairs.up + pairs.down).toBe(
            more.filter((cell, row) => cell === '5' && cells[row] === '5').length,
          );
          expect(corpus.sessions.flatMap(({ windows }) => windows.flat())).not.toContain(0);
          expect(/missing/.test(corpus.said)).toBe(missing.cells > 0);
        },
      ),
      { numRuns: 30 },
    ));
});

describe('settings', () => {
  const table = () => scratchFile('play.csv', 'who,t,speed,fear\n1,3,20,9\n1,0,10,2\n');
  const reading = { label: 'fear', columns: { player: 'who', time: 't' } };
  const manifest = (name, text) => {
    const file = join(dirname(table()), name);
    writeFileSync(file, text);
    return loadCorpus(file);
  };
  const stamped = { format: 'edrl-corpus', formatVersion: 1, file: 'play.csv', credit: 'us', ...reading };

  it('are the same from flags and from a manifest', async () => {
    const flags = withReadingFlags(new Command())
      .parse(['--label', 'fear', '--columns', 'player=who,time=t'], { from: 'user' })
      .opts();
    const expected = { reading, sessions: [{ player: '1', windows: [[10], [20]], labels: [0, 1] }] };
    expect(await loadCorpus(table(), flags)).toMatchObject(expected);
    for (const name of ['corpus.json', 'corpus.yaml'])
      expect(await manifest(name, JSON.stringify(stamped))).toMatchObject({ ...expected, credit: 'us' });
  });

  it('refuses a misspelt key and a newer version', async () => {
    await expect(manifest('c.json', JSON.stringify({ ...stamped, lable: 'x' }))).rejects.toThrow(
      /"lable".*label/,
    );
    await expect(manifest('c.json', JSON.stringify({ ...stamped, formatVersion: 2 }))).rejects.toThrow(
      /Update/,
    );
  });
});
