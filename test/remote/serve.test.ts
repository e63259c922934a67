import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/api/evaluate.ts';
import { Random } from '../../src/core/random.ts';
import { LIMITS } from '../../src/remote/limits.ts';
import { ServedEnv } from '../../src/remote/served-env.ts';
import { DigitsEnv, digitsGame } from '../support/digits.ts';
import { connect, served } from './clients.ts';

const DIGITS = { game: digitsGame, target: [0, 3] };

async function playOn(trainer, from, seed) {
  const random = new Random(seed);
  const steps = [];
  for (let state = from; state.info.status === 'building'; steps.push(state)) {
    const legal = state.mask.flatMap((allowed, action) => (allowed ? [action] : []));
    state = await trainer.ask({ type: 'step', action: random.pick(legal) });
  }
  return steps;
}

describe('a served environment', () => {
  it('tells its spaces, pays the score at the last step, and is private to its connection', async () => {
    const { url } = await served(DIGITS);
    const [trainer, other] = [await connect(url), await connect(url)];
    expect(await trainer.ask({ type: 'spaces', id: 'a' })).toMatchObject({
      id: 'a',
      version: 1,
      actionSpace: { n: 4 },
      observationSpace: { size: 1, low: 0, high: 1 },
    });
    await trainer.ask({ type: 'reset' });
    expect(await trainer.ask({ type: 'step', action: 1 })).toMatchObject({ reward: 0, terminated: false });
    const { handle } = await trainer.ask({ type: 'snapshot' });
    await other.ask({ type: 'reset' });
    expect((await other.ask({ type: 'restore', handle })).message).toMatch(/no snapshot/);
    trainer.send({ type: 'step', action: 1 });
    trainer.send({ type: 'step', action: 1 });
    expect(await trainer.next()).toMatchObject({
      observation: [1],
      reward: -1.5,
      terminated: true,
      truncated: false,
      info: { trace: [1, 1], target: [0, 3], content: { digits: [1, 1] } },
    });
    expect((await trainer.next()).message).toMatch(/episode has ended/);
  });

  it.each(['racetrack', 'manor'])('repeats and restores %s, and scores as evaluate does', async (game) => {
    const trainer = await connect((await served({ game })).url);
    const start = await trainer.ask({ type: 'reset', seed: 4 });
    const { handle } = await trainer.ask({ type: 'snapshot' });
    const steps = await playOn(trainer, start, 2);
    const { reward, info } = steps.at(-1);
    expect(info.feasible).toBe(true);
    expect(await evaluate({ game, content: info.content })).toMatchObject({ reward, trace: info.trace });
    expect(await trainer.ask({ type: 'restore', handle })).toEqual({ ...start, type: 'restore' });
    expect(await playOn(trainer, start, 2)).toEqual(steps);
    expect(await trainer.ask({ type: 'reset', seed: 4 })).toEqual(start);
  });

  it('answers each malformed request with an error, and carries on', async () => {
    const trainer = await connect((await served(DIGITS)).url);
    expect((await trainer.ask({ type: 'step', action: 0 })).message).toMatch(/reset first/);
    await trainer.ask({ type: 'reset' });
    for (const [request, cause] of [
      ['{', /not JSON/],
      ['null', /JSON object/],
      [`{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, /nest/],
      [{ type: 'jump' }, /Choose from: spaces/],
      [{ type: 'spaces', id: {} }, /^id:/],
      [{ type: 'reset', sead: 1 }, /sead/],
      [{ type: 'step', action: '1' }, /step.action/],
      [{ type: 'step', action: 4 }, /from 0 to 3/],
    ]) {
      expect(await trainer.ask(request)).toEqual({ type: 'error', message: expect.stringMatching(cause) });
    }
    expect((await trainer.ask({ type: 'step', action: 0 })).observation).toEqual([0.5]);
  });

  it('keeps a limited number of snapshots, and frees those released', () => {
    const env = new ServedEnv(new DigitsEnv());
    env.reset();
    for (let count = 0; count < LIMITS.snapshots; count++) env.snapshot();
    expect(() => env.snapshot()).toThrow(/Release some/);
    env.release(1);
    expect(env.snapshot()).toEqual({ handle: LIMITS.snapshots + 1 });
    expect(() => env.restore(1)).toThrow(/no snapshot/);
  });
});
