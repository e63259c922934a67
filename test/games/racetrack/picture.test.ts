import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PIECES, placePieces } from '../../../src/envs/racetrack/track.ts';
import { TILE_SIZE } from '../../../src/evaluators/racetrack/course.ts';
import { drawTrack } from '../../../src/games/racetrack/picture.ts';
import { placeOn, pointOn } from '../../../src/games/racetrack/picture-geometry.ts';
import { arousalColour, stretchesOf } from '../../../src/games/racetrack/picture-line.ts';

const OVAL = { pieces: ['loop', 'left', 'left', 'bridge'], closure: ['straight', 'left', 'left'] };
const at = (time, tiles, lap = 0) => ({ time, x: tiles * TILE_SIZE, y: 0, height: 0, lap });

describe('the drawn road', () => {
  it('joins each piece to the next, at any distance from the centre line', () => {
    const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1 });
    const joins = fc.property(pieces, fc.integer({ min: -3, max: 3 }), (pieces, tenths) => {
      const placed = placePieces({ pieces, closure: [] });
      placed.slice(1).forEach((next, index) => {
        const [end, start] = [pointOn(placed[index], 1, tenths / 10), pointOn(next, 0, tenths / 10)];
        expect(Math.hypot(end[0] - start[0], end[1] - start[1])).toBeLessThan(1e-3);
      });
    });
    fc.assert(joins, { seed: 1, numRuns: 30 });
  });

  it.each(['straight', 'left', 'right', 'bridge'])('shows a car on a %s where it was', (piece) => {
    for (const heading of [0, 1, 2, 3]) {
      const placed = { x: 2, y: -1, heading, piece };
      const { share, left } = placeOn(placed, [2.1, -1.2]);
      expect(pointOn(placed, share, left)).toEqual([expect.closeTo(2.1), expect.closeTo(-1.2)]);
    }
  });
});

describe('the driven line', () => {
  it('is red for a rise and blue for a fall', () => {
    expect([arousalColour(1), arousalColour(0)]).toEqual(['rgb(214,32,44)', 'rgb(24,92,196)']);
  });

  it('gives a window the colour of the change that led into it', () => {
    const svg = drawTrack(OVAL, [at(3, 0), at(6, 0.2), at(9, 0.4)], [1, 0, 0.7]);
    const colours = [...svg.matchAll(/stroke="(rgb[^"]+)"/g)].map((match) => match[1]);
    expect(colours).toEqual([arousalColour(1), arousalColour(0)]);
  });

  it('breaks at a respawn', () => {
    const line = [at(3, 3.8), at(3.1, 3.9), at(3.2, 0), at(3.3, 0.1)];
    expect(stretchesOf(placePieces(OVAL), line).map(({ places }) => places[0].placed.piece)).toEqual([
      'left',
      'straight',
    ]);
  });

  it('has a small map for each of several laps', () => {
    const line = [0, 1, 2].flatMap((lap) => [at(3 + lap * 9, 0, lap), at(6 + lap * 9, 0.3, lap)]);
    expect(drawTrack(OVAL, line, [1]).match(/>Lap \d</g)).toEqual(['>Lap 1<', '>Lap 2<', '>Lap 3<']);
    expect(drawTrack(OVAL, line.slice(0, 2), [1])).not.toContain('>Lap');
  });
});

it('draws a valid SVG without ids, even with no race', () => {
  for (const track of [OVAL, { pieces: ['left', 'left', 'straight', 'left', 'left'], closure: [] }]) {
    const svg = drawTrack(track, [], []);
    expect(svg).not.toMatch(/NaN|Infinity|undefined| id=/);
    expect(new Resvg(svg, { font: { loadSystemFonts: false } }).width).toBe(960);
  }
});
