import { describe, expect, it } from 'vitest';
import { exhaustiveDesigner } from '../../src/agents/exhaustive.ts';
import { design } from '../../src/api/design.ts';
import { stepResult } from '../../src/core/env.ts';
import { shortestClosure } from '../../src/envs/racetrack/closure.ts';
import { TrackGrid } from '../../src/envs/racetrack/grid.ts';
import { layAll, trackFault } from '../../src/envs/racetrack/rules.ts';
import { PIECES } from '../../src/envs/racetrack/track.ts';
import { prepareRun } from '../../src/experiment/design-run.ts';
import { DigitsEnv, digitsGame } from '../support/digits.ts';

function allAsked(designer) {
  const candidates = [];
  for (let batch = designer.ask(); batch.length > 0; batch = designer.ask()) {
    candidates.push(...batch);
    designer.tell(batch.map(() => ({})));
  }
  return candidates;
}

/** Tries all strings of pieces against the rules, with no environment and no mask. */
function bruteForce({ pieces: length, ...size }) {
  let strings = [[]];
  while (strings[0].length < length) strings = strings.flatMap((s) => PIECES.map((piece) => [...s, piece]));
  return strings.flatMap((pieces) => {
    const grid = new TrackGrid(size);
    if (layAll(grid, pieces)) return [];
    const track = { pieces, closure: shortestClosure(grid) ?? [] };
    return trackFault(track, size) ? [] : [track];
  });
}

describe('exhaustive', () => {
  it.each([{ pieces: 4 }, { pieces: 5, width: 7, height: 6 }])(
    'agrees with brute force on %o',
    async (set) => {
      const request = { game: 'racetrack', designer: 'exhaustive', set };
      const tracks = bruteForce(set);
      const { designer, problem, settings } = await prepareRun(request);
      const asked = allAsked(designer);
      expect(asked.filter(({ status }) => status === 'complete').map(({ content }) => content)).toEqual(
        tracks,
      );
      expect(settings.budget).toBe(asked.length);
      const rewards = (await problem.scorer.score(tracks)).map(({ reward }) => reward);
      expect((await design(request)).reward).toBe(Math.max(...rewards));
    },
  );

  it('counts episodes that end early, well or badly', () => {
    const env = new DigitsEnv(3);
    env.step = (action) => {
      const { info } = DigitsEnv.prototype.step.call(env, action);
      return stepResult([0], { status: ['complete', 'infeasible'][action] ?? info.status });
    };
    const asked = allAsked(exhaustiveDesigner.create({ env, seed: 0 }, { batch: 3 }));
    expect(new Set(asked.map(({ content }) => content.digits.join())).size).toBe(2 + 2 * 2 + 4 * 4);
    expect([asked.length, exhaustiveDesigner.budgetNeeded({ env, seed: 0 })]).toEqual([22, 22]);
  });

  it('refuses a smaller budget, and leaves the rest of a larger one', async () => {
    const request = { game: digitsGame, designer: 'exhaustive', target: [0, 3, 1, 2] };
    await expect(design({ ...request, budget: 255 })).rejects.toThrow(/needs a budget of 256/);
    expect(await design({ ...request, budget: 999 })).toMatchObject({ evaluations: 256, reward: 0 });
  });

  it.each([
    ['racetrack', { pieces: 10 }],
    ['racetrack', { pieces: 200 }],
    ['manor', {}],
  ])('refuses a %s with %o as too large', async (game, set) => {
    await expect(prepareRun({ game, designer: 'exhaustive', set })).rejects.toThrow(/2,000,000.*shorter/);
  });
});
