import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkEnv } from '../../src/core/check-env.ts';
import { randomDesigns } from '../../src/core/rollout.ts';
import { RacetrackEnv } from '../../src/envs/racetrack/env.ts';
import { parseRacetrack } from '../../src/envs/racetrack/parse.ts';
import { trackFault } from '../../src/envs/racetrack/rules.ts';
import { PIECES } from '../../src/envs/racetrack/track.ts';

const parse = (pieces, size = {}) => parseRacetrack({ pieces }, size, () => {});

function build(pieces, options = {}) {
  const env = new RacetrackEnv({ pieces: 10, ...options });
  env.reset();
  return { env, last: pieces.map((piece) => env.step(PIECES.indexOf(piece))).at(-1) };
}

/** An independent answer: the tiles in the shortest closure, by flooding a plain grid; -1 for none. */
function shortestByFlooding(pieces, reach) {
  const taken = new Set(['0,0']);
  let [x, y, dx, dy] = [1, 0, 1, 0];
  const free = (a, b) => Math.abs(a) <= reach && Math.abs(b) <= reach && !taken.has(`${a},${b}`);
  for (const piece of pieces) {
    if (piece === 'left') [dx, dy] = [-dy, dx];
    if (piece === 'right') [dx, dy] = [dy, -dx];
    for (let tile = 0; tile < (['loop', 'bridge'].includes(piece) ? 3 : 1); tile++) {
      if (!free(x, y)) return -1;
      taken.add(`${x},${y}`);
      [x, y] = [x + dx, y + dy];
    }
  }
  if (x === 0 && y === 0 && dx === 1) return 0;
  for (let front = [[x, y]], tiles = 1; front.length > 0; tiles++) {
    front = front.filter(([a, b]) => free(a, b) && taken.add(`${a},${b}`));
    if (front.some(([a, b]) => a === -1 && b === 0)) return tiles;
    front = front.flatMap(([a, b]) => [
      [a + 1, b],
      [a - 1, b],
      [a, b + 1],
      [a, b - 1],
    ]);
  }
  return -1;
}

const pieceLists = fc.array(fc.constantFrom(...PIECES, 'left', 'left', 'straight'), { maxLength: 16 });

describe('closing a circuit', () => {
  it('closes the bare start tile with the smallest ring', () => {
    expect(parse([]).closure).toEqual(['left', 'left', 'straight', 'left', 'left']);
  });

  it('finds a shortest closure exactly when one exists', () => {
    fc.assert(
      fc.property(pieceLists, fc.constantFrom(3, 5, 50), (pieces, reach) => {
        const size = reach === 50 ? {} : { width: 2 * reach + 1, height: 2 * reach + 1 };
        const track = parse(pieces, size);
        expect(trackFault(track, size) ? -1 : track.closure.length).toBe(shortestByFlooding(pieces, reach));
      }),
      { numRuns: 600 },
    );
  });

  it('keeps a closure that works, and replaces one that does not with a notice', () => {
    const notices = [];
    const long = { pieces: ['left'], closure: ['straight', 'left', 'straight', 'left', 'straight', 'left'] };
    expect(parseRacetrack(long, {}, (notice) => notices.push(notice))).toEqual(long);
    expect(
      parseRacetrack({ pieces: [' Left'], closure: ['left'] }, {}, (notice) => notices.push(notice)).closure,
    ).toHaveLength(4);
    expect(notices).toHaveLength(1);
  });
});

describe('RacetrackEnv', () => {
  it.each([{ pieces: 1 }, { pieces: 10 }, { pieces: 12, width: 7, height: 5 }, { pieces: 60 }])(
    'keeps the contract with %o',
    (options) => {
      expect(checkEnv(new RacetrackEnv(options))).toEqual([]);
    },
  );

  it('allows exactly the pieces after which the circuit can still be closed', () => {
    fc.assert(
      fc.property(pieceLists, fc.constantFrom(3, 6), (pieces, reach) => {
        const { env } = build([], { pieces: 20, width: 2 * reach + 1, height: 2 * reach + 1 });
        for (const [at, piece] of pieces.entries()) {
          const mask = env.actionMask();
          expect(mask).toEqual(
            PIECES.map((next) => shortestByFlooding([...pieces.slice(0, at), next], reach) > 0),
          );
          if (env.step(PIECES.indexOf(piece)).terminated) break;
        }
      }),
      { numRuns: 200 },
    );
  });

  it('ends with -1000 on a piece that collides or leaves no way back', () => {
    expect(build(['straight', 'left', 'left', 'left']).last).toMatchObject({
      reward: -1000,
      terminated: true,
      info: { status: 'infeasible' },
    });
    expect(build(['bridge'], { width: 5 }).last.info.reason).toBe('piece 1 (bridge) leaves the grid');
    expect(trackFault(parse(['left', 'left', 'left', 'left']), {})).toBe(
      'piece 4 (left) collides with the track',
    );
  });

  it('names its cell by straights, turns, loops, bridges and the length of the closure', () => {
    expect(build(['straight', 'left', 'loop', 'right', 'bridge']).env.cell()).toBe('1,2,1,1,14');
  });

  it('builds whole tracks of 200 pieces', () => {
    const tracks = randomDesigns(new RacetrackEnv({ pieces: 200 }), 5, 0);
    expect(tracks.map((track) => [track.pieces.length, trackFault(track, {})])).toEqual(
      Array(5).fill([200, undefined]),
    );
  });

  it('refuses an unknown action, and a step after the end', () => {
    expect(() => build([]).env.step(5)).toThrow(/from 0 to 4/);
    expect(() => build(['left', 'left'], { pieces: 1 })).toThrow(/reset/);
  });
});
