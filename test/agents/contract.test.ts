import { describe, expect, it } from 'vitest';
import { DESIGNERS } from '../../src/agents/index.ts';
import { design } from '../../src/api/design.ts';
import { prepareRun } from '../../src/experiment/design-run.ts';
import { BUILT_IN } from '../../src/experiment/lookup.ts';
import { GAMES } from '../../src/games/index.ts';
import { digitsGame } from '../support/digits.ts';

async function start(request) {
  const { designer, problem } = await prepareRun(request);
  const rounds = async (evaluations) => {
    const seen = [];
    while (seen.length < evaluations) {
      const contents = designer.ask().map(({ content }) => content);
      designer.tell(await problem.scorer.score(contents, 0));
      seen.push(...contents);
    }
    return seen;
  };
  return { designer, rounds };
}

const PAIRINGS = GAMES.flatMap((game) =>
  [...BUILT_IN.designers, ...(game.designers ?? [])].map(({ name, budgetNeeded }) => [
    name,
    game.name,
    !!budgetNeeded,
  ]),
);
/** Spaces that a yardstick, which sets its own budget, can finish. */
const SMALL = {
  racetrack: { set: { pieces: 4 } },
  manor: { target: [0, 1, 2], set: { rooms: 3, branches: 1 } },
};

describe.each(PAIRINGS)('the designer %s on the %s', (designer, game, yardstick) => {
  const request = { game, designer, seed: 0, ...(yardstick && SMALL[game]) };

  it('repeats itself for one seed, and differs for another if it draws on chance', async () => {
    const [first, again, other] = await Promise.all(
      [0, 0, 1].map(async (seed) => (await start({ ...request, seed })).rounds(100)),
    );
    expect(again).toEqual(first);
    // A racetrack's reset takes nothing from the seed.
    if (yardstick && game === 'racetrack') expect(other).toEqual(first);
    else expect(other).not.toEqual(first);
  });

  it('goes on from a saved state as if it had never stopped', async () => {
    const unbroken = await start(request);
    await unbroken.rounds(150);
    const state = unbroken.designer.save();
    const rest = await unbroken.rounds(150);
    const resumed = await start({ ...request, seed: 9 });
    resumed.designer.load(JSON.parse(JSON.stringify(state)));
    expect(await resumed.rounds(150)).toEqual(rest);
  });

  it('refuses calls out of turn', async () => {
    const { designer: started } = await start(request);
    expect(() => started.tell([])).toThrow(/ask\(\) before/);
    started.ask();
    expect(() => started.ask()).toThrow(/tell\(\)/);
    expect(() => started.tell([])).toThrow(/one for each/);
  });

  it('spends exactly its budget', async () => {
    const { evaluations, settings } = await design({ ...request, budget: yardstick ? undefined : 237 });
    expect(evaluations).toBe(yardstick ? settings.budget : 237);
  });
});

describe.each(DESIGNERS.filter(({ budgetNeeded }) => !budgetNeeded).map(({ name }) => name))(
  'the designer %s',
  (designer) => {
    const request = { game: 'racetrack', designer, seed: 0 };

    it.each([
      [1, 130],
      [10, 37],
      [60, 200],
    ])('spends exactly its budget on a whole track of %i pieces', async (pieces, budget) => {
      const result = await design({ ...request, budget, set: { pieces } });
      expect([result.evaluations, result.content.pieces.length]).toEqual([budget, pieces]);
    });
  },
);

describe('search', () => {
  const request = { game: digitsGame, target: [0, 3, 1, 2, 2, 0, 3, 1, 1, 3], budget: 1500 };

  it.each(['ga', 'go-explore'])('%s finds an optimum among a million designs', async (designer) => {
    expect((await design({ ...request, designer })).content.digits).toEqual(request.target);
  });

  it('random does not', async () => {
    expect((await design({ ...request, designer: 'random' })).reward).toBeLessThan(0);
  });

  it('ga breeds 50 unique offspring a generation', async () => {
    const { rounds } = await start({ ...request, designer: 'ga' });
    for (let generation = 0; generation < 30; generation++) {
      expect(new Set((await rounds(1)).map(({ digits }) => digits.join())).size).toBe(50);
    }
  });

  it('ga without repair pays for infeasible tracks', async () => {
    const run = (repair) => design({ game: 'racetrack', designer: 'ga', budget: 100, set: { repair } });
    expect((await run(false)).infeasible).toBeGreaterThan((await run(true)).infeasible + 10);
  });
});
