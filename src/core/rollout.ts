import type { Candidate } from './designer.ts';
import { type BuildStatus, type Env, legalActions, type StepResult } from './env.ts';
import { Random } from './random.ts';

/** An episode that was cut short left no whole design. */
export function statusAfter(step: StepResult): BuildStatus {
  return step.truncated && step.info.status === 'building' ? 'infeasible' : step.info.status;
}

/** Builds one design from the start. `choose` is given the legal actions, of which there is at least one. */
export function rollOut<Content>(
  env: Env<Content>,
  seed: number,
  choose: (legal: readonly number[], step: number) => number,
): Candidate<Content> {
  let status = env.reset({ seed }).info.status;
  for (let step = 0; status === 'building'; step++) {
    const legal = step < env.maxSteps ? legalActions(env) : [];
    status = legal.length === 0 ? 'infeasible' : statusAfter(env.step(choose(legal, step)));
  }
  return { content: env.content(), status };
}

export function randomRollOut<Content>(env: Env<Content>, random: Random): Candidate<Content> {
  return rollOut(env, random.int(2 ** 31), (legal) => random.pick(legal));
}

const TRIES_A_DESIGN = 20;

/** Complete designs from random legal actions; fewer than `count` where nearly all attempts fail. */
export function randomDesigns<Content>(env: Env<Content>, count: number, seed: number): Content[] {
  const random = new Random(seed, 'random designs');
  const designs: Content[] = [];
  for (let tries = 0; designs.length < count && tries < count * TRIES_A_DESIGN; tries++) {
    const { content, status } = randomRollOut(env, random);
    if (status === 'complete') designs.push(content);
  }
  return designs;
}
