import { Resvg } from '@resvg/resvg-js';
import { DOMParser } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { randomDesigns } from '../../../src/core/rollout.ts';
import { ManorEnv } from '../../../src/envs/manor/env.ts';
import { routesOf } from '../../../src/envs/manor/routes.ts';
import { drawHeatMap, drawManor } from '../../../src/games/manor/picture.ts';
import { heatOf } from '../../../src/games/manor/picture-heat.ts';
import { Sheet } from '../../../src/games/manor/picture-house.ts';
import { placesOf, roomAt } from '../../../src/games/manor/picture-places.ts';
import { tensionColour } from '../../../src/games/manor/picture-symbols.ts';

const fromRows = (rows, rest) => ({
  width: rows[0].length,
  height: rows.length,
  tiles: [...rows.join('')].map((tile) => (tile === '.' ? -1 : Number(tile))),
  ...{ doors: [], start: 0, objective: 0, monsters: [], lights: [], items: [], ...rest },
});
const designs = (side, rooms, count) =>
  randomDesigns(
    new ManorEnv({ width: side, height: side, frame: Array(rooms).fill(1), branches: 2, light: 0.5 }),
    count,
    1,
  );

// Room 1 is a ring around room 2, and room 4 has no door.
const WINDING = fromRows(['0011111334', '0012221334', '0012221334', '.011111.44'], {
  doors: [
    [0, 1],
    [1, 2],
    [3, 1],
  ],
  objective: 3,
  monsters: [1, 2],
  lights: [1],
  items: [1],
});
const ONE_ROOM = fromRows(['000', '000', '000', '000'], { monsters: [0] });
const MANORS = [WINDING, ONE_ROOM, ...designs(14, 10, 12), ...designs(128, 300, 1)];

describe('the floor plan', () => {
  it('leads the path through its rooms in order, and through walls only at doors', () => {
    for (const manor of MANORS) {
      const { path, reachable } = routesOf(manor);
      const { line, stops, doors, things } = placesOf(manor, path, reachable);
      const openings = new Set(doors.map(({ middle }) => `${middle}`));
      const around = ([x, y]) =>
        new Set([-0.1, 0.1].flatMap((dx) => [-0.1, 0.1].map((dy) => roomAt(manor, x + dx, y + dy))));
      const onWalls = line.filter((point) => around(point).size > 1);
      const strides = line
        .slice(1)
        .map(([x, y], index) => Math.hypot(x - line[index][0], y - line[index][1]));
      expect(onWalls.filter((point) => !openings.has(`${point}`))).toEqual([]);
      expect(strides.filter((stride) => stride > 0.5)).toEqual([]);
      expect(stops.flatMap((stop) => [...around(stop)])).toEqual(path);
      expect(things.flatMap(({ at }) => [...around(at)])).toEqual([
        ...manor.monsters,
        ...manor.items,
        ...manor.lights,
      ]);
    }
  });

  it('numbers the path from 1, and hatches only where rooms are unreachable', () => {
    const svg = drawManor(WINDING, { light: 0.5 });
    const badges = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('g text');
    expect(
      [...badges].slice(0, 3).map((text) => text.parentNode.getAttribute('class') + text.textContent),
    ).toEqual(['start1', 'stop2', 'objective3']);
    expect(svg).toContain('Unreachable');
    expect(drawManor(ONE_ROOM, { light: 0.5 })).not.toMatch(/url\(|Unreachable|NaN/);
  });

  it('tints a branch by its tension', () => {
    const { pixels, width } = new Resvg(drawManor(WINDING, { light: 0.2 }), {
      font: { loadSystemFonts: false },
    }).render();
    const [x, y] = new Sheet(WINDING).pixel([5.8, 2.8]).map(Math.round);
    const first = 4 * (y * width + x);
    expect(`rgb(${[...pixels.subarray(first, first + 3)]})`).toBe(tensionColour((1 - 0.2 + 1) / 3));
  });
});

describe('the heat map', () => {
  const standing = (seconds) => [0, seconds].map((time) => ({ time, x: 1.95, y: 0.5, room: 0 }));

  it('holds the mean time of the walks, all on its own side of a wall', () => {
    const { heat, perTile } = heatOf(WINDING, [standing(4), standing(8)]);
    expect(heat.reduce((sum, seconds) => sum + seconds) / perTile ** 2).toBeCloseTo(6);
    expect(heat.filter((seconds, cell) => seconds > 0 && cell % (10 * perTile) >= 2 * perTile)).toHaveLength(
      0,
    );
  });

  it('is drawn with no walks too', () => {
    expect(drawHeatMap(WINDING, [])).not.toMatch(/NaN|undefined|Infinity/);
  });
});
