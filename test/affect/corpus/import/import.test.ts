import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCorpus } from '../../../../src/affect/corpus/load.ts';
import { importCorpus } from '../../../../src/api/corpus-import.ts';
import { scratchFile, scratchFolder } from '../../../support/scratch.ts';

const fileOf = (name, lines) => scratchFile(name, `${lines.join('\n')}\n`);
const range = (length) => [...Array(length).keys()];

async function run(telemetry, { trace, ...options } = {}) {
  const out = join(scratchFolder(), 'corpus.csv');
  const annotations = trace && fileOf('trace.csv', trace);
  const result = await importCorpus({
    telemetry: fileOf('log.csv', telemetry),
    annotations,
    out,
    ...options,
  });
  const { sessions } = await loadCorpus(out);
  const reasons = result.leftOut.map(({ player, reason }) => `${player} ${reason}`);
  return { ...result, runs: sessions, reasons, labels: sessions.map(({ labels }) => labels) };
}

/** Twelve seconds of play for each player, at one row a second. */
const play = (...players) => [
  'player,time_s,speed',
  ...range(12).flatMap((time) => players.map((player) => `${player},${time},${time}`)),
];
const PAGAN = 'OriginalName,DatabaseName,Participant,SessionID,Timestamp,VideoTime,Value';
const pagan = (player, changes, title = 'Race', video = 'v1') =>
  changes.map(([time, value]) => `${title},${video},${player},s-${player},${1.7e12 + time},${time},${value}`);
// By window: 10, (10 + 2 * 40) / 3 = 30, 40, (40 + 20) / 2 = 30.
const CHANGES = [
  [0, 0],
  [1000, 10],
  [4000, 40],
  [10000, 20],
  [11000, 0],
];
const SCALED = [0, 2 / 3, 1, 2 / 3].map((value) => expect.closeTo(value, 9));

describe('a label in the telemetry', () => {
  const logOf = (id, clock = 'time_s', timeAt = (time) => time) => [
    `${id},${clock},speed,arousal`,
    ...range(12).flatMap((time) => [7, 8].map((player) => `${player},${timeAt(time)},${player},${time}`)),
  ];

  test.each(['user', 'Player Name', 'pid', 'UID'])(
    'tells players apart by a column called %s',
    async (id) => {
      expect(await run(logOf(id))).toMatchObject({ players: 2, features: ['speed'] });
    },
  );

  test.each(['id', 'Name'])('asks whether a column called %s names the players', async (id) => {
    await expect(run(logOf(id))).rejects.toThrow(`--columns player=${id}; if not, --ignore ${id}`);
    expect((await run(logOf(id), { columns: { player: id } })).players).toBe(2);
    expect((await run(logOf(id), { ignore: [id] })).players).toBe(1);
  });

  test('reads dates that have no seconds', async () => {
    const log = logOf('player', 'time', (time) => `2024-05-01T14:${10 + time}Z`);
    expect((await run(log, { window: 60 })).windows).toBe(24);
  });

  test('windows equal plain means, in any order of rows and on any clock', async () => {
    const row = fc.record({ player: fc.constantFrom('a', 'b'), ms: fc.nat(8999), speed: fc.nat(99) });
    const anchors = ['a', 'b'].flatMap((player) => [0, 3000, 6000].map((ms) => ({ player, ms, speed: 1 })));
    const clocks = fc.constantFrom(
      ['time_ms', 0, 1],
      ['seconds', 0, 1000],
      ['epoch', 1.7e12 + 1234, 1],
      ['unix_time', 1.7e12 + 77, 1000],
    );
    const property = fc.asyncProperty(
      fc.array(row, { maxLength: 40 }),
      clocks,
      async (some, [name, start, unit]) => {
        const rows = [...some, ...anchors];
        const lines = rows.map(({ player, ms, speed }) => `${player},${(start + ms) / unit},${speed},${ms}`);
        const { runs } = await run([`player,${name},speed,arousal`, ...lines]);
        expect(runs).toHaveLength(2);
        for (const { player, windows, labels } of runs) {
          const means = (key) =>
            range(3).map((at) => {
              const inside = rows.filter((one) => one.player === player && Math.floor(one.ms / 3000) === at);
              return inside.reduce((sum, one) => sum + one[key], 0) / inside.length;
            });
          const [low, middle, high] = means('ms');
          expect(windows).toEqual(means('speed').map((mean) => [expect.closeTo(mean, 8)]));
          expect(labels).toEqual([0, expect.closeTo((middle - low) / (high - low), 8), 1]);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test("AGAIN's shape: one game is chosen, without its text and empty columns", async () => {
    const lines = [
      '[control]player_id,[control]session_id,[control]game,[control]epoch,[control]time_stamp,[string]keys,speed,ammo,is_off_road,[output]arousal',
      ...range(24).flatMap((at) => [
        `p,s,solid,${1.6e12 + at},${at / 4},1,${at},,${at < 3 ? 'True' : 'False'},${at}`,
        `p,s,gun,${1.6e12 + at},${at / 4},w,,5,,${at}`,
      ]),
    ];
    await expect(run(lines)).rejects.toThrow(/2 games.*--game/);
    await expect(run(lines, { game: 'golf' })).rejects.toThrow(/solid, gun/);
    const result = await run(lines, { game: 'Solid' });
    expect(result.runs[0].windows).toEqual([
      [5.5, 0.25],
      [17.5, 0],
    ]);
    expect(result.unusedColumns).toContainEqual({ column: 'ammo', reason: 'empty' });
  });

  test('missing values are counted, and gaps break a session', async () => {
    const rows = ['0,4,0', '1,,', '3,2,1', '6,NA,2', '9,1,3', '12,1,4', ',1,1', '30,1,8', '33,1,6'];
    const result = await run(['seconds,speed,arousal', ...rows]);
    expect(result.runs.map(({ windows }) => windows.flat())).toEqual([
      [4, 2],
      [1, 1],
      [1, 1],
    ]);
    expect(result.missing).toEqual({ cells: { speed: 2 }, labels: 1, rows: 1 });
    expect(result.droppedWindows).toEqual({ unlabelled: 0, incomplete: 1 });
  });

  test('the lag gives a window the label that came later', async () => {
    const rows = [9, 0, 4, 1].map((label, time) => `${time},${time},${label}`);
    const { runs } = await run(['seconds,speed,fear', ...rows], { window: 1, lag: 1, label: 'fear' });
    expect(runs).toMatchObject([{ windows: [[0], [1], [2]], labels: [0, 1, 0.25] }]);
  });
});

describe('a separate trace', () => {
  test('PAGAN: held values, shifted and unordered rows, flat and broken sessions', async () => {
    const trace = [
      PAGAN,
      ...pagan('a', CHANGES.slice(0, 2)),
      ...pagan('a', CHANGES.slice(2).reverse(), 'Fast, loud, wet'),
      ...pagan(
        'b',
        [
          [0, 0],
          [500, 7],
          [12000, 0],
        ],
        'One, two',
      ),
      ...pagan(
        'c',
        [
          [0, 0],
          [12000, 0],
        ],
        'One, two',
      ),
      ...pagan('d', [
        [0, 0],
        [10, 'oops'],
      ]),
      ...pagan('e', CHANGES),
      ...pagan('e', CHANGES, 'Race', 'v2'),
      ...pagan('z', CHANGES),
    ];
    const result = await run(play(...'abcdef'), { trace });
    expect(result.labels).toEqual([SCALED]);
    expect(result.reasons).toEqual([
      'b flat',
      'c flat',
      'd broken',
      'e ambiguous',
      'f no annotation',
      'z no telemetry',
    ]);
    expect((await run(play('e'), { trace, video: 'v2' })).labels).toEqual([SCALED]);
  });

  test("PAGAN's short form, with a lag and no closing 0", async () => {
    const trace = ['Timestamp,VideoTime,Value', '1,0,0', '2,1000,10', '3,5500,30', '4,10000,50'];
    expect((await run(play('a'), { trace, lag: 1 })).labels).toEqual([[0, 0.25, 0.5, 1]]);
    await expect(run(play('a', 'b'), { trace })).rejects.toThrow(/names no player or session/);
  });

  test('ids match however their accents are encoded', async () => {
    const trace = [PAGAN, ...pagan('Zoe\u0308', CHANGES)];
    expect((await run(play('Zo\u00eb'), { trace })).labels).toEqual([SCALED]);
  });

  test('a gap in a plain trace labels nothing, unless values are said to hold', async () => {
    const trace = [
      'player,time_ms,tension',
      ...[0, 1, 2, 3, 10, 11].map((time) => `A,${1000 * time},${time}`),
    ];
    const indices = ({ runs }) => runs.map(({ windows }) => windows.flat());
    expect(indices(await run(play('a'), { trace, window: 1 }))).toEqual([
      [0, 1, 2, 3],
      [10, 11],
    ]);
    expect(indices(await run(play('a'), { trace, window: 1, hold: 60 }))).toEqual([range(12)]);
  });

  test("a session never takes another player's trace of the same number", async () => {
    const rows = (player) => range(6).map((time) => `${player},1,${time},${time}`);
    const result = await run(['player,session,seconds,speed', ...rows('a'), ...rows('b')], {
      trace: ['player,session,seconds,value', ...rows('b')],
    });
    expect(result.reasons).toEqual(['a no annotation']);
  });
});

describe('refusals', () => {
  const head = 'seconds,speed,arousal';
  test.each([
    [['time,speed,arousal', '0,1,1'], {}, /has no unit.*--time-unit/],
    [[head, '0,1,1', '3,fast,2'], {}, /line 3, column "speed"/],
    [[head, '0,1,1', '3,0x1F,2'], {}, /line 3, column "speed"/],
    [[head, '0,1,1', '3,2,1'], {}, /nothing was written.*\n.*flat/],
    [[head, '0,1,1', '3,1,2', '9,1,3', '15,1,4'], {}, /Lengthen --window/],
    [[head, '0,1,1'], { window: 0 }, /--window cannot/],
    [[head, '0,1,1'], { hold: 2 }, /Add --annotations/],
    [play('a'), {}, /no label column/],
    [play('a'), { trace: [PAGAN, ...pagan('q', CHANGES)] }, /No trace.*"q".*"a"/],
    [play('a'), { trace: ['epoch,value', '1700000000,1', '1700000001,2'] }, /one clock/],
  ])('%j with %j', async (lines, options, message) => {
    const out = join(scratchFolder(), 'corpus.csv');
    await expect(run(lines, { ...options, out })).rejects.toThrow(message);
    expect(existsSync(out)).toBe(false);
  });

  test('no file is overwritten', async () => {
    const out = scratchFile('corpus.csv', 'mine');
    await expect(run([head, '0,1,1', '3,2,2'], { out })).rejects.toThrow(/already exists/);
    expect(readFileSync(out, 'utf8')).toBe('mine');
  });
});
