import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomDesigns } from '../../../src/core/rollout.ts';
import { ManorEnv } from '../../../src/envs/manor/env.ts';
import { routesOf } from '../../../src/envs/manor/routes.ts';
import { IDLE } from '../../../src/evaluators/manor/playthrough/controls.ts';
import { playthroughEvaluator } from '../../../src/evaluators/manor/playthrough/evaluator.ts';
import { House } from '../../../src/evaluators/manor/playthrough/house.ts';
import { furnitureOf } from '../../../src/evaluators/manor/playthrough/layout.ts';
import { Playthrough } from '../../../src/evaluators/manor/playthrough/playthrough.ts';
import { PLAYER_STYLES } from '../../../src/evaluators/manor/playthrough/styles.ts';
import { play, walkedLine } from '../../../src/evaluators/manor/playthrough/walk.ts';
import { CUT_OFF } from '../../../src/evaluators/manor/rooms.ts';

const drawn = (rows, rest = {}) => ({
  width: rows[0].length,
  height: rows.length,
  tiles: [...rows.join('')].map((tile) => (tile === '.' ? -1 : Number(tile))),
  ...{ doors: [], start: 0, objective: 0, monsters: [], lights: [], items: [], ...rest },
});
const row = (rest = {}) =>
  drawn(Array(3).fill('000111222333'), {
    doors: [0, 1, 2].map((room) => [room, room + 1]),
    objective: 3,
    ...rest,
  });
// Bent rooms, a loop of doors, sparse ids and a room with no door.
const odd = drawn(['2222277777', '2999277..7', '2992277..7', '2999555557', '44444.5557'], {
  doors: [
    [2, 9],
    [2, 7],
    [9, 5],
    [5, 7],
  ],
  ...{ start: 9, objective: 7, monsters: [2, 4], lights: [5], items: [2, 4] },
});
const brief = { rooms: 8, branches: 2, light: 0.5 };
const manors = randomDesigns(
  new ManorEnv({ ...brief, width: 14, height: 14, frame: Array(8).fill(1) }),
  30,
  1,
);
const standing = () => ({ act: () => IDLE });
const outcome = (manor, style = 'direct', modelled = false, seed = 1) =>
  playthroughEvaluator(brief, { style, modelled }).evaluate([manor], seed)[0];
const logged = ({ events }, name) => events.filter(({ event }) => event === name);
const stepUntil = (game, done) => {
  while (!game.over && !done()) game.step(IDLE);
};

describe('the house', () => {
  it('lets sight through doors, but not through walls, behind or far into the dark', () => {
    const sees = (manor, from, to) => {
      const house = new House(manor);
      const spot = ([x, y]) => ({ x, y, room: manor.tiles[house.tileAt(x, y)] });
      return house.sees({ ...house.bodyAt(spot(from)), facingX: 1, facingY: 0 }, spot(to));
    };
    expect(sees(row(), [2.5, 1.5], [3.5, 1.5])).toBe(true);
    expect(sees(row(), [2.5, 0.5], [3.5, 0.5])).toBe(false);
    expect(sees(row(), [2.5, 1.5], [1.5, 1.5])).toBe(false);
    expect(sees(row(), [0.5, 1.5], [5.5, 1.5])).toBe(false);
    expect(sees(row({ lights: [1] }), [0.5, 1.5], [5.5, 1.5])).toBe(true);
  });

  it('gives five things in a room of five tiles a tile each', () => {
    const furniture = furnitureOf(drawn(['00000'], { monsters: [0], lights: [0], items: [0] }));
    expect(furniture.objective).toEqual({ x: 2.5, y: 0.5, room: 0 });
    expect(
      Object.values(furniture)
        .flat()
        .map(({ x }) => x)
        .sort(),
    ).toEqual([0.5, 1.5, 2.5, 3.5, 4.5]);
  });

  it('lets nobody through a wall, whatever the controls', () => {
    const push = fc.oneof(fc.double(), fc.constantFrom(-1, 0, 1));
    const controls = fc.record({ forward: push, sideways: push, turn: push, sprint: fc.boolean() });
    fc.assert(
      fc.property(fc.array(controls, { minLength: 30, maxLength: 40 }), (script) => {
        const game = new Playthrough({ ...odd, monsters: [] }, 1);
        for (const held of script.flatMap((held) => Array(15).fill(held))) {
          const from = { ...game.player };
          game.step({ ...held, use: false });
          if (![2, 5, 7, 9].includes(game.player.room) || !game.house.isClear(from, game.player))
            return false;
        }
        return true;
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

describe('a game', () => {
  it.each([10, 60])('walks at 1.4 m/s, and sprints for 5 s, at %i steps a second', (stepsPerSecond) => {
    const game = new Playthrough(row(), 1, { stepsPerSecond });
    const from = game.player.x;
    while (game.time < 1) game.step({ ...IDLE, forward: 1 });
    expect((game.player.x - from) * 2.5).toBeCloseTo(1.4);
    do game.step({ ...IDLE, forward: 1, sprint: true });
    while (game.sprinting && !game.over);
    expect(Math.abs(game.time - 6)).toBeLessThan(0.25);
  });

  it('replays exactly from its controls', () => {
    const script = [];
    const first = play(odd, 4, { style: 'exploring', stepsPerSecond: 60 }, (game) =>
      script.push(game.controls),
    );
    const again = new Playthrough(odd, 4, { stepsPerSecond: 60 });
    for (const controls of script.slice(1)) again.step(controls);
    expect(again.events).toEqual(first.events);
  });

  it('keeps a patrol in its room, on six waypoints, until the four minutes are up', () => {
    const game = play(row({ monsters: [3] }), 1, { style: standing });
    expect(logged(game, 'playerEnd')).toMatchObject([{ time: 240, ending: 'timeLimit' }]);
    const places = logged(game, 'monsterStatus');
    expect(new Set(places.map(({ room }) => room))).toEqual(new Set([3]));
    expect(new Set(logged(game, 'monsterPatrol').map(({ waypoint }) => waypoint)).size).toBe(6);
    for (const { x, y } of game.monsters[0].waypoints)
      expect(places.some((place) => Math.hypot(place.x - x, place.y - y) < 0.15)).toBe(true);
  });

  it('has a monster chase through a door, seek for 4 s and go home', () => {
    const game = new Playthrough(row({ monsters: [1], lights: [0] }), 1);
    const [monster] = game.monsters;
    stepUntil(game, () => monster.behaviour === 'attacking');
    expect(monster.body.room).toBe(0);
    Object.assign(game.player, game.house.bodyAt(game.house.furniture.objective));
    stepUntil(game, () => false);
    const changes = logged(game, 'monsterBehaviour');
    expect(changes.map(({ behaviour }) => behaviour)).toEqual([
      'chasing',
      'attacking',
      'seeking',
      'patrolling',
    ]);
    expect(changes[3].time - changes[2].time).toBeCloseTo(4);
    expect(monster.body.room).toBe(1);
  });

  it('sends the player back to the start on the sixth hit', () => {
    const game = new Playthrough(row({ monsters: [3] }), 1);
    Object.assign(game.player, game.house.bodyAt(game.house.furniture.objective));
    stepUntil(game, () => game.deaths > 0);
    expect(logged(game, 'playerDamage')).toHaveLength(6);
    expect(game).toMatchObject({ health: 6, player: game.house.furniture.start });
  });

  it('refuses an unknown style or step rate', () => {
    expect(() => outcome(row(), 'bold')).toThrow(/direct, exploring, cautious/);
    expect(() => new Playthrough(row(), 1, { stepsPerSecond: 2 })).toThrow(/from 10 to 240/);
  });
});

describe('the styles', () => {
  it.each(PLAYER_STYLES)('%s never gets stuck, and mostly gets past the monsters', (style) => {
    const endings = (all) => all.map((manor, seed) => play(manor, seed, { style }).ending);
    const empty = [...manors, odd, drawn([...'00000'])].map((manor) => ({ ...manor, monsters: [] }));
    expect(new Set(endings(empty))).toEqual(new Set(['objective']));
    expect(endings(manors).filter((ending) => ending === 'objective').length).toBeGreaterThanOrEqual(25);
  });

  it('differ in route, time and items', () => {
    for (const manor of manors.map((manor) => ({ ...manor, monsters: [] }))) {
      const [direct, exploring, cautious] = PLAYER_STYLES.map((style) => play(manor, 1, { style }));
      const rooms = (game) => [manor.start, ...logged(game, 'roomChange').map(({ room }) => room)];
      expect(rooms(direct)).toEqual(routesOf(manor).path);
      expect(new Set(rooms(exploring))).toEqual(new Set(routesOf(manor).reachable));
      expect(logged(exploring, 'itemCollected')).toHaveLength(manor.items.length);
      expect(cautious.time).toBeGreaterThan(1.3 * direct.time);
    }
  });
});

it('gets a cautious player hit less than a direct one', () => {
  const hits = (style) =>
    manors.flatMap((manor, seed) => logged(play(manor, seed, { style }), 'playerDamage'));
  expect(hits('cautious').length).toBeLessThan(hits('direct').length);
});

describe('the evaluator', () => {
  it('applies the room rule, and penalises structure only without a model', () => {
    const manor = row({ lights: [2], monsters: [1, 2] });
    expect(outcome(manor, 'cautious')).toMatchObject({ trace: [0, 1, 1.5, 1], penalty: 1.2 });
    for (const label of outcome(row({ monsters: [0] }), standing).labels) expect(label).toBeCloseTo(1 / 3);
    expect(Object.keys(outcome(manor, 'direct', true)).sort()).toEqual([
      'events',
      'feasible',
      'labels',
      'windows',
    ]);
    expect(outcome(row({ doors: [] }))).toEqual(CUT_OFF);
  });

  it('starts the tension afresh after each death', () => {
    const played = outcome(row({ monsters: [0] }), standing);
    expect(logged(played, 'playerDeath').length).toBeGreaterThan(1);
    expect(played.trace).toEqual([1, ...logged(played, 'playerDeath').map(() => 1)]);
  });

  it('gives windows and a walked line that agree with the log', () => {
    const { features } = playthroughEvaluator(brief, { style: 'exploring', modelled: true });
    for (const manor of [...manors.slice(0, 5), odd, drawn(['00000'])]) {
      const played = outcome(manor, 'exploring');
      const { time, x, y, room } = played.events.at(-1);
      const hits = played.windows.reduce((sum, window) => sum + window[features.indexOf('hitsTaken')], 0);
      expect(hits).toBe(logged(played, 'playerDamage').length);
      expect(played.windows).toHaveLength(1 + Math.ceil(time / 3));
      expect(played.windows.flat().filter(Number.isFinite)).toHaveLength(
        played.labels.length * features.length,
      );
      expect(walkedLine(manor, 1, { style: 'exploring' }).at(-1)).toEqual({ time, x, y, room });
      expect(outcome(manor, 'exploring', false, 2).events).not.toEqual(played.events);
    }
  });

  it('plays 1,024 haunted rooms on the largest grid', () => {
    const rooms = Array.from({ length: 1024 }, (_, room) => room);
    const tiles = Array.from({ length: 128 * 128 }, (_, tile) => (tile >> 9) * 32 + ((tile % 128) >> 2));
    const doors = rooms.slice(1).map((room) => [room < 32 ? room - 1 : room - 32, room]);
    const manor = { ...row(), width: 128, height: 128, tiles, doors, objective: 1023, monsters: rooms };
    const played = outcome(manor);
    expect(played.windows).toHaveLength(81);
    expect(played.events.length).toBeLessThan(60_000);
  });
});
