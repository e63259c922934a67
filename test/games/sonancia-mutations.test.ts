import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random.ts';
import { roomsOf } from '../../src/envs/manor/manor.ts';
import { manorFault } from '../../src/envs/manor/rules.ts';
import { firstManor, MUTATIONS } from '../../src/games/manor/sonancia/mutations.ts';
import { repaired } from '../../src/games/manor/sonancia/repair.ts';

const tilesOf = (rows) => [...rows.join('')].map(Number);
const manorOf = (rows, rest = {}) => ({
  width: rows[0].length,
  height: rows.length,
  tiles: tilesOf(rows),
  ...{ doors: [], start: 0, objective: 0, monsters: [], lights: [], items: [0] },
  ...rest,
});
const doorsOf = ({ doors }) => doors.map((door) => [...door].sort().join('')).sort();

/** Every result of a mutation, as `view` shows it. */
function outcomes(name, manor, view) {
  const random = new Random(0);
  return [...new Set(Array.from({ length: 200 }, () => String(view(MUTATIONS[name](manor, random)))))].sort();
}

/** Parents are frozen, so a change in place throws. */
function mutateOften(width, height, seed, rounds) {
  const random = new Random(seed);
  let manor = firstManor(width, height, random);
  expect(manorFault(manor)).toBeUndefined();
  for (let round = 0; round < rounds; round++) {
    for (const [name, mutation] of random.shuffled(Object.entries(MUTATIONS))) {
      for (const part of [manor, ...Object.values(manor), ...manor.doors]) Object.freeze(part);
      manor = mutation(manor, random);
      const rooms = roomsOf(manor);
      expect([name, manorFault(manor), manor.tiles.includes(-1), rooms.at(-1), manor.items.length]).toEqual([
        name,
        undefined,
        false,
        rooms.length - 1,
        1,
      ]);
    }
  }
}

describe("Sonancia's mutations", () => {
  it.each([
    [12, 40, 40],
    [128, 5, 10],
  ])('keep a manor valid on any grid up to %i a side', (max, numRuns, rounds) => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max }), fc.integer({ min: 4, max }), fc.nat(), (width, height, seed) =>
        mutateOften(width, height, seed, rounds),
      ),
      { seed: 1, numRuns },
    );
  });

  it.each([
    [3, 4, 100],
    [3, 128, 60],
    [128, 4, 60],
    [128, 128, 6],
  ])('keep a manor valid on %i×%i', (width, height, rounds) => mutateOften(width, height, 0, rounds));

  const row = manorOf(['001122', '001122', '001122'], { doors: [[0, 1]], monsters: [0], objective: 1 });

  it('shift a wall by one tile, either way', () => {
    const halves = manorOf(['000111', '000111', '000111']);
    expect(outcomes('shiftWall', halves, ({ tiles }) => tiles.join(''))).toEqual([
      '000011'.repeat(3),
      '001111'.repeat(3),
    ]);
  });

  it('divide a room across its longer side, and leave a door with the half that it touches', () => {
    const manor = manorOf(['000011', '000011', '000011'], { doors: [[0, 1]] });
    expect(outcomes('divideRoom', manor, (next) => [next.tiles.join(''), doorsOf(next)])).toContain(
      `${'002211'.repeat(3)},12`,
    );
  });

  it.each([
    ['toggleDoor', doorsOf, ['', '01,12']],
    ['moveDoor', doorsOf, ['12']],
    [
      'toggleElement',
      (next) => `${next.monsters}/${next.lights}`,
      ['/', '0,1/', '0,2/', '0/0', '0/1', '0/2'],
    ],
    ['moveElement', (next) => next.monsters, ['1', '2']],
    ['moveObjective', (next) => `${next.objective}/${next.items}`, ['0/0', '1/0', '1/1', '1/2', '2/0']],
  ])('%s has just the outcomes that it should', (name, view, expected) => {
    expect(outcomes(name, row, view)).toEqual(expected);
  });
});

describe("Sonancia's repair", () => {
  it.each(['011122', '111122'])('hands on the contents of a start room that shrinks to %s', (line) => {
    const doors = [0, 1].map((room) => [room, room + 1]);
    const before = manorOf(['001122', '001122', '001122'], {
      doors,
      objective: 2,
      monsters: [0, 1],
      lights: [0],
    });
    expect(repaired(before, tilesOf([line, line, line]), new Random(0))).toEqual(
      manorOf(['000011', '000011', '000011'], { doors: [[0, 1]], objective: 1, monsters: [0], lights: [0] }),
    );
  });

  it('makes any scatter of tiles a valid manor', () => {
    const before = manorOf(['001122', '001122', '001122'], {
      doors: [[0, 1]],
      objective: 2,
      monsters: [1, 2],
    });
    fc.assert(
      fc.property(fc.array(fc.nat(2), { minLength: 18, maxLength: 18 }), (tiles) => {
        const manor = repaired(before, tiles, new Random(0));
        expect([manorFault(manor), manor.tiles.includes(-1)]).toEqual([undefined, false]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
