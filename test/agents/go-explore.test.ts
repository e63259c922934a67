import { describe, expect, it } from 'vitest';
import { Archive } from '../../src/agents/archive.ts';
import { Scored } from '../../src/agents/detours.ts';
import { prepareRun } from '../../src/experiment/design-run.ts';
import { digitsGame } from '../support/digits.ts';

async function start(request) {
  const { designer, problem } = await prepareRun({ designer: 'go-explore', ...request });
  const ask = async (evaluations) => {
    const seen = [];
    while (seen.length < evaluations) {
      const candidates = designer.ask();
      designer.tell(await problem.scorer.score(candidates.map(({ content }) => content)));
      seen.push(...candidates);
    }
    return seen;
  };
  return { designer, ask };
}

const digits = { game: digitsGame, target: [0, 3, 1, 2, 2, 0, 3, 1, 1, 3] };

describe('go-explore', () => {
  it('spends what sweeps leave on complete designs that are new', async () => {
    const late = (await (await start(digits)).ask(1500)).slice(1000);
    const complete = late.filter(({ status }) => status === 'complete');
    expect(new Set(complete.map(({ content }) => content.digits.join())).size).toBeGreaterThan(450);
  });

  it('goes on where every design has been scored', async () => {
    expect(await (await start({ game: digitsGame, target: [1, 2] })).ask(200)).toHaveLength(200);
  });

  it.each([{}, { batch: 7, detours: 30 }, { selection: 'uniform' }])(
    'resumes in any phase with %o',
    async (set) => {
      const [unbroken, resumed] = await Promise.all([1, 2].map((seed) => start({ ...digits, set, seed })));
      for (let stop = 0; stop < 30; stop++) {
        resumed.designer.load(JSON.parse(JSON.stringify(unbroken.designer.save())));
        expect(await resumed.ask(91)).toEqual(await unbroken.ask(91));
      }
    },
  );

  it('ranks complete cells across depths, one for each key', () => {
    const archive = new Archive();
    const offer = (key, actions, reward, legal = []) => archive.offer({ key, actions, reward, legal });
    const kept = [offer('a', [0], -3), offer('b', [0, 0], -2), offer('c', [1], 0, [0]), offer('a', [2], -1)];
    expect([...kept, offer('b', [1, 1], -2)]).toEqual([true, true, true, true, false]);
    expect(archive.complete.map(({ actions }) => actions)).toEqual([[2], [0, 0]]);
  });

  it('forgets the oldest trajectories', () => {
    const scored = new Scored();
    for (let action = 0; action < 5000; action++) scored.add([action, 1]);
    expect([scored.has([0, 1]), scored.has([4999, 1]), scored.save().length]).toEqual([false, true, 2048]);
  });
});
