import type { Env } from './env.ts';
import { InputError } from './errors.ts';

/**
 * `env`, with every episode starting after the `kept` actions. They are taken once, from seed 0, as another
 * seed might build something else of them. `lengthen` tells the user how to make a whole design longer.
 */
export function continuing<Content>(
  env: Env<Content>,
  kept: readonly number[],
  lengthen: string,
): Env<Content> {
  const noneLeft = (steps: number): InputError =>
    new InputError(
      `The part to keep is ${kept.length > steps ? 'too long' : 'already whole'}: it takes ${kept.length} steps, and a whole design ${steps}. ${lengthen}, or keep less with --keep.`,
    );
  let { observation, info } = env.reset({ seed: 0 });
  for (const [step, action] of kept.entries()) {
    if (info.status === 'infeasible') break;
    if (info.status === 'complete' || step === env.maxSteps) throw noneLeft(step);
    const legal = env.actionMask()[action];
    ({ observation, info } = env.step(action));
    if (!legal && info.status !== 'infeasible')
      info = { status: 'infeasible', reason: `step ${step + 1} is not allowed there` };
  }
  if (info.status === 'infeasible') {
    throw new InputError(
      `The part to keep cannot be finished: ${info.reason}. Change it, or keep less with --keep.`,
    );
  }
  if (info.status === 'complete' || kept.length === env.maxSteps) throw noneLeft(kept.length);
  const start = env.snapshot();
  const first = [...observation];
  return {
    actionSpace: env.actionSpace,
    observationSpace: env.observationSpace,
    maxSteps: env.maxSteps - kept.length,
    kept: env.content(),
    reset() {
      env.restore(start);
      return { observation: [...first], info };
    },
    step: (action) => env.step(action),
    actionMask: () => env.actionMask(),
    snapshot: () => env.snapshot(),
    restore: (snapshot) => env.restore(snapshot),
    cell: () => env.cell(),
    content: () => env.content(),
  };
}

/** Refuses to keep `count` of a design that has `length` of these `things`, unless it is from `least` to that. */
export function assertCanKeep(count: number, least: number, length: number, things: string): void {
  if (Number.isInteger(count) && count >= least && count <= length) return;
  throw new InputError(
    `Cannot keep ${count} ${things} of a design that has ${length}. Keep a whole number from ${least} to ${length}.`,
  );
}
