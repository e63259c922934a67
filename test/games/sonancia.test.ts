import { describe, expect, it } from 'vitest';
import { parseOptions } from '../../src/core/options.ts';
import { Random } from '../../src/core/random.ts';
import { rouletteWheel } from '../../src/core/roulette.ts';
import { manorFault } from '../../src/envs/manor/rules.ts';
import { sonanciaDesigner } from '../../src/games/manor/sonancia/designer.ts';
import { judged, slicesOf } from '../../src/games/manor/sonancia/fitness.ts';

/** Rooms side by side, with doors through the first `joined` of them. */
const corridor = (rooms, joined, rest = {}) => ({
  width: rooms,
  height: 5,
  tiles: Array.from({ length: rooms * 5 }, (_, tile) => tile % rooms),
  doors: Array.from({ length: joined - 1 }, (_, room) => [room, room + 1]),
  ...{ start: 0, objective: joined - 1, monsters: [], lights: [], items: [0] },
  ...rest,
});
const goal = (frame, rest = {}) => ({ fitness: 'both', frame, light: 0.5, maxRooms: 9, ...rest });

describe("Sonancia's fitness", () => {
  it.each([
    // The tension of the first level in Table 1 of Framing Tension.
    ['an exact match', corridor(8, 8, { monsters: [1, 2, 3] }), [0, 1, 2, 3, 2.5, 2, 1.5, 1], 8 + 8],
    ['a shorter path', corridor(3, 3, { monsters: [1] }), [0, 3, 1, 3, 2], 3 + (1 + 1 - 0.5)],
    ['a longer path', corridor(4, 4), [0, 0, 0], 4],
    ['rooms without doors', corridor(4, 2), [0, 0], 2 - 2 + 2],
    ['a frame far above', corridor(2, 2), [3, 3], 2 - 4],
    ['a branch to the item', corridor(4, 4, { start: 1 }), [0, 0, 0], 4 + 3],
    ['objectives that are cut off', corridor(4, 2, { objective: 2, items: [3] }), [0, 0], -2],
  ])('is right for %s', (_, manor, frame, fitness) => {
    expect(judged(manor, goal(frame)).fitness).toBe(fitness);
  });

  it("takes the game's relief for a light", () => {
    const manor = corridor(2, 2, { monsters: [0], lights: [0] });
    expect(judged(manor, goal([1, 0], { light: 0.2 })).fitness).toBeCloseTo(2 + 0.8 + 0.7);
  });

  it('makes the farther of the two objectives the objective', () => {
    expect(judged(corridor(4, 4, { objective: 1, items: [3] }), goal([0]))).toMatchObject({
      manor: { objective: 3, items: [1] },
      pathLength: 4,
    });
  });

  it.each([
    [8, 8, 80],
    [9, 7, 50],
    [10, 10, 0],
  ])('by structure alone gives %i rooms with %i on the path %i', (rooms, joined, fitness) => {
    expect(judged(corridor(rooms, joined), goal([3], { fitness: 'structure' })).fitness).toBe(fitness);
  });
});

it.each([
  { fitnesses: [1, 3, 0, -5], shares: [0.25, 0.75, 0, 0] },
  { fitnesses: [-4, -3, -1], shares: [0, 0.25, 0.75] },
  { fitnesses: [0, 0], shares: [0.5, 0.5] },
])('the roulette wheel shares $fitnesses as $shares', ({ fitnesses, shares }) => {
  const spins = Array.from({ length: 5000 }, rouletteWheel(slicesOf(fitnesses), new Random(0)));
  shares.forEach((share, index) => {
    expect(spins.filter((spin) => spin === index).length / 5000).toBeCloseTo(share, share === 0 ? 9 : 1.3);
  });
});

describe('the designer sonancia', () => {
  const frame = [0, 0.5, 1, 1.5, 2, 2.5, 3, 3];
  const start = (seed, set = {}, gameOptions = { width: 14, height: 14, light: 0.5 }) =>
    sonanciaDesigner.create(
      { env: {}, gameOptions, target: { values: frame }, seed },
      parseOptions('sonancia', sonanciaDesigner.options, set),
    );
  const run = (designer, generations, sign = 1) =>
    Array.from({ length: generations }, () => {
      const manors = designer.ask().map(({ content }) => content);
      designer.tell(manors.map((manor) => ({ reward: sign * manor.doors.length })));
      return manors;
    });

  it('keeps 3 elites of 100, and asks only about new individuals', () => {
    const designer = start(0);
    run(designer, 5);
    const elites = designer.save().population.slice(0, 3);
    expect(run(designer, 1)[0]).toHaveLength(97);
    expect(designer.save().population).toHaveLength(100);
    for (const elite of elites) expect(designer.save().population).toContain(elite);
  });

  it('ignores the reward that it is told', () => {
    expect(JSON.stringify(run(start(0), 5, -1))).toBe(JSON.stringify(run(start(0), 5)));
  });

  it('improves, and sums up its fittest individual', () => {
    const designer = start(0);
    run(designer, 1);
    const first = designer.summary().fitness;
    const seen = run(designer, 40).flat();
    const best = seen.map((manor) => judged(manor, goal(frame))).sort((a, b) => b.fitness - a.fitness)[0];
    expect(seen.filter(manorFault)).toEqual([]);
    expect(best.fitness).toBeGreaterThan(first + 3);
    expect(designer.summary()).toEqual({
      fitness: best.fitness,
      pathLength: best.pathLength,
      reward: best.manor.doors.length,
    });
  });

  it('goes on exactly from a state saved earlier', () => {
    const [unbroken, resumed] = [start(0), start(9)];
    run(unbroken, 4);
    const state = unbroken.save();
    const rest = run(unbroken, 4);
    resumed.load(JSON.parse(JSON.stringify(state)));
    expect(JSON.stringify(run(resumed, 4))).toBe(JSON.stringify(rest));
    expect(resumed.summary()).toEqual(unbroken.summary());
  });

  it('always breeds at least one individual', () => {
    expect(run(start(0, { population: 1, elitism: 0.9 }), 3).flat()).toHaveLength(3);
  });

  it('refuses another game, and a grid that holds no room', () => {
    expect(() => start(0, {}, { pieces: 10 })).toThrow(/only manors/);
    expect(() => start(0, {}, { width: 2, height: 2, light: 0.5 })).toThrow(/5 tiles or more/);
  });
});
